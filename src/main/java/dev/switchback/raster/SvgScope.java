package dev.switchback.raster;

import org.jspecify.annotations.Nullable;

/**
 * An element in the place where it is drawn, which for a clone is not the place where it is
 * written.
 *
 * @param transform from its own units to the view box's
 */
record SvgScope(SvgElement element, @Nullable SvgScope parent, Affine transform, int depth) {
  /** The scope of an element that is drawn inside this one. */
  SvgScope enter(SvgElement child) {
    Affine own =
        child.has("transform") ? transform.times(Affine.parse(child.get("transform"))) : transform;
    return new SvgScope(child, this, own, depth + 1);
  }

  SvgScope with(Affine other) {
    return new SvgScope(element, parent, other, depth);
  }

  /** The value of a property that is inherited; empty if nothing sets it. */
  String inherited(String property) {
    String value = element.get(property);
    if (!value.isEmpty() && !value.equals("inherit")) {
      return value;
    }
    return parent == null ? "" : parent.inherited(property);
  }

  /** Whether it, or anything that it is drawn inside, has an id. */
  boolean isWithin(String id) {
    return element.get("id").equals(id) || (parent != null && parent.isWithin(id));
  }

  /** Whether it is, or is drawn inside, an element. */
  boolean isWithin(SvgElement other) {
    return element.equals(other) || (parent != null && parent.isWithin(other));
  }
}
