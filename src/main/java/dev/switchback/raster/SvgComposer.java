package dev.switchback.raster;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Walks a document and turns it into layers. NanoSVG paints shapes well but knows nothing of clones
 * ({@code use}), clips, masks, blur or a group's opacity, so those are done with the layers that it
 * paints.
 */
final class SvgComposer {
  static final int MAX_DEPTH = 200;

  private static final int MAX_ELEMENTS = 500_000;
  private static final int MAX_CHARACTERS = 32_000_000;
  private static final int MAX_LAYERS = 2_000;

  private final SvgDocument document;
  private final Function<Layer.Shapes, ViewBox> measure;
  private final SvgScope top;
  private int elements, characters, layers;

  /**
   * What a walk gathers, and where.
   *
   * @param wanted chooses among the shapes
   * @param geometryOnly whether to ignore their paint and strokes, as a clip path does
   */
  private record Walk(Layer.Stack into, Predicate<SvgScope> wanted, boolean geometryOnly) {
    static Walk ofAll(boolean geometryOnly) {
      return new Walk(new Layer.Stack(), scope -> true, geometryOnly);
    }
  }

  /** {@code measure} finds the bounding box of some shapes. */
  SvgComposer(SvgDocument document, Function<Layer.Shapes, ViewBox> measure) {
    this.document = document;
    this.measure = measure;
    top = new SvgScope(document.root, null, Affine.IDENTITY, 0);
  }

  /** The picture, with only the shapes that are wanted. */
  Layer.Stack compose(Predicate<SvgScope> wanted) {
    Walk walk = new Walk(new Layer.Stack(), wanted, false);
    draw(top, walk);
    return walk.into;
  }

  private boolean isWithinLimits(SvgScope scope) {
    if (scope.depth() > MAX_DEPTH) {
      document.noteUnsupported("groups more than " + MAX_DEPTH + " deep");
      return false;
    }
    if (++elements > MAX_ELEMENTS || characters > MAX_CHARACTERS) {
      document.noteUnsupported("more than 500,000 elements or 32 MB, counting clones");
      return false;
    }
    return true;
  }

  /** Draws an element with its effects: blur, clip, mask and opacity, in that order. */
  private void draw(SvgScope scope, Walk walk) {
    SvgElement element = scope.element();
    if (!isWithinLimits(scope) || element.get("display").equals("none")) {
      return;
    }
    double opacity = walk.geometryOnly ? 1 : SvgNumbers.share(element.get("opacity"));
    Bitmap.Blend blend = walk.geometryOnly ? Bitmap.Blend.NORMAL : blend(element);
    boolean fades = opacity < 1 && (!SvgShape.is(element) || SvgShape.overlapsItself(scope));
    boolean cut = element.has("clip-path") || element.has("mask") || element.has("filter");
    if (!(fades || cut || blend != Bitmap.Blend.NORMAL) || !reserveLayer()) {
      drawContent(scope, opacity, walk);
      return;
    }
    Walk inner = new Walk(new Layer.Stack(), walk.wanted, walk.geometryOnly);
    drawContent(scope, 1, inner);
    if (!inner.into.layers.isEmpty()) {
      Layer layer =
          walk.geometryOnly
              ? clipped(inner.into, element, scope)
              : masked(clipped(blurred(inner.into, scope), element, scope), scope);
      walk.into.layers.add(new Layer.Faded(layer, opacity, blend));
    }
  }

  private boolean reserveLayer() {
    if (++layers > MAX_LAYERS) {
      document.noteUnsupported("more than 2,000 clips, masks, blurs and faded groups");
    }
    return layers <= MAX_LAYERS;
  }

  private Bitmap.Blend blend(SvgElement element) {
    return switch (element.get("mix-blend-mode")) {
      case "", "normal" -> Bitmap.Blend.NORMAL;
      case "multiply" -> Bitmap.Blend.MULTIPLY;
      case "screen" -> Bitmap.Blend.SCREEN;
      default -> {
        document.noteUnsupported("blend modes other than multiply and screen");
        yield Bitmap.Blend.NORMAL;
      }
    };
  }

  private void drawContent(SvgScope scope, double opacity, Walk walk) {
    SvgElement element = scope.element();
    if (SvgShape.is(element)) {
      drawShape(scope, opacity, walk);
      return;
    }
    switch (element.tag) {
      case "g", "a" -> drawChildren(scope, walk);
      case "svg" -> drawViewport(scope, element, walk);
      case "use" -> drawClone(scope, walk);
      case "switch" ->
          element.children.stream()
              .filter(child -> !child.attributes.containsKey("requiredExtensions"))
              .findFirst()
              .ifPresent(child -> draw(scope.enter(child), walk));
      case "text", "flowRoot" -> document.noteUnsupported("text (use Object to Path)");
      case "image" -> document.noteUnsupported("bitmap images");
      case "foreignObject" -> document.noteUnsupported("embedded HTML");
      default -> {
        // Definitions and editors' own elements are not drawn where they stand.
      }
    }
  }

  private void drawChildren(SvgScope scope, Walk walk) {
    for (SvgElement child : scope.element().children) {
      if (elements > MAX_ELEMENTS) {
        return;
      }
      draw(scope.enter(child), walk);
    }
  }

  private void drawShape(SvgScope scope, double opacity, Walk walk) {
    String visibility = scope.inherited("visibility");
    if (!walk.wanted.test(scope) || visibility.equals("hidden") || visibility.equals("collapse")) {
      return;
    }
    Layer.Shapes shapes = walk.into.top();
    int before = shapes.length();
    if (walk.geometryOnly) {
      shapes.add(SvgShape.area(scope));
    } else {
      SvgShape.add(document, scope, opacity, () -> bounds(scope), shapes);
    }
    characters += shapes.length() - before;
  }

  private void drawClone(SvgScope scope, Walk walk) {
    SvgElement use = scope.element();
    SvgElement original = document.find(use.link());
    if (original == null) {
      document.noteUnsupported("clones of something that is not in the file");
    } else if (!scope.isWithin(original)) {
      SvgScope clone = scope.with(userSpace(scope)).enter(original);
      if (original.tag.equals("symbol")) {
        drawViewport(clone, use, walk);
      } else {
        draw(clone, walk);
      }
    }
  }

  /** The units of an element's content, clip and mask, which a clone's x and y shift. */
  private Affine userSpace(SvgScope scope) {
    ViewBox viewport = viewportOf(scope.element());
    return scope.element().tag.equals("use")
        ? scope.transform().times(Affine.translation(viewport.x(), viewport.y()))
        : scope.transform();
  }

  private ViewBox viewportOf(SvgElement element) {
    double wide = document.viewBox.width(), high = document.viewBox.height();
    return new ViewBox(
        SvgNumbers.length(element.get("x"), wide, 0),
        SvgNumbers.length(element.get("y"), high, 0),
        SvgNumbers.length(element.get("width"), wide, wide),
        SvgNumbers.length(element.get("height"), high, high));
  }

  /** Draws a symbol or an inner {@code svg}. If {@code sized} has a width, its size is used. */
  private void drawViewport(SvgScope scope, SvgElement sized, Walk walk) {
    SvgElement element = scope.element();
    if (element.equals(document.root)) {
      drawChildren(scope, walk);
      return;
    }
    ViewBox place = viewportOf(element), size = viewportOf(sized.has("width") ? sized : element);
    ViewBox viewport = new ViewBox(place.x(), place.y(), size.width(), size.height());
    ViewBox viewBox = ViewBox.of(element);
    Affine fit =
        viewBox == null
            ? Affine.translation(viewport.x(), viewport.y())
            : viewBox.into(viewport, element.get("preserveAspectRatio"));
    boolean cut = !element.get("overflow").equals("visible") && reserveLayer();
    Walk inner = cut ? new Walk(new Layer.Stack(), walk.wanted, walk.geometryOnly) : walk;
    drawChildren(scope.with(scope.transform().times(fit)), inner);
    if (cut) {
      Layer.Shapes window = new Layer.Shapes();
      Affine square = scope.transform().times(viewport.fromUnitSquare());
      window.add("<rect width=\"1\" height=\"1\"" + square.attribute("transform") + "/>");
      walk.into.layers.add(new Layer.Masked(inner.into, window, false));
    }
  }

  /** An element's bounding box, in its own units. */
  private ViewBox bounds(SvgScope scope) {
    Walk walk = Walk.ofAll(true);
    drawContent(scope.with(Affine.IDENTITY), 1, walk);
    Layer.Shapes all = new Layer.Shapes();
    gather(walk.into, all::addAll);
    return measure.apply(all);
  }

  private static void gather(Layer layer, Consumer<Layer.Shapes> action) {
    if (layer instanceof Layer.Shapes shapes) {
      action.accept(shapes);
    } else if (layer instanceof Layer.Stack stack) {
      stack.layers.forEach(part -> gather(part, action));
    } else if (layer instanceof Layer.Faded faded) {
      gather(faded.content(), action);
    } else if (layer instanceof Layer.Masked masked) {
      gather(masked.content(), action);
    }
  }

  /**
   * Cuts a layer to the clip path that {@code owner} names, and to any that clips that one in turn.
   */
  private Layer clipped(Layer content, SvgElement owner, SvgScope scope) {
    SvgElement clip = definition(owner, "clip-path", "clipPath");
    if (clip == null || !isWithinLimits(scope)) {
      return content;
    }
    Layer cut = new Layer.Masked(content, contents(clip, "clipPathUnits", scope, true), false);
    SvgScope deeper =
        new SvgScope(scope.element(), scope.parent(), scope.transform(), scope.depth() + 1);
    return clipped(cut, clip, deeper);
  }

  private Layer masked(Layer content, SvgScope scope) {
    SvgElement mask = definition(scope.element(), "mask", "mask");
    return mask == null
        ? content
        : new Layer.Masked(
            content,
            contents(mask, "maskContentUnits", scope, false),
            !mask.get("mask-type").equals("alpha"));
  }

  /**
   * The content of a clip path or a mask. It has the transform of the element that uses it, but
   * does not inherit that element's style.
   */
  private Layer contents(SvgElement definition, String units, SvgScope user, boolean geometryOnly) {
    Affine place = userSpace(user).times(Affine.parse(definition.get("transform")));
    if (definition.get(units).equals("objectBoundingBox")) {
      place =
          user.transform()
              .times(Affine.parse(definition.get("transform")))
              .times(bounds(user).fromUnitSquare());
    }
    Walk walk = Walk.ofAll(geometryOnly);
    drawChildren(new SvgScope(definition, top, place, user.depth() + 1), walk);
    return walk.into;
  }

  private Layer blurred(Layer content, SvgScope scope) {
    SvgElement filter = definition(scope.element(), "filter", "filter");
    if (filter == null) {
      return content;
    }
    List<SvgElement> steps = filter.children;
    if (steps.size() != 1
        || !steps.get(0).tag.equals("feGaussianBlur")
        || steps.get(0).get("in").equals("SourceAlpha")
        || filter.get("primitiveUnits").equals("objectBoundingBox")) {
      document.noteUnsupported("filters other than a plain blur");
      return content;
    }
    double[] deviations = SvgNumbers.list(steps.get(0).get("stdDeviation"));
    if (deviations.length == 0) {
      return content;
    }
    double x = deviations[0], y = deviations[deviations.length - 1];
    Affine t = scope.transform();
    return new Layer.Blurred(
        content, Math.hypot(t.a() * x, t.c() * y), Math.hypot(t.b() * x, t.d() * y));
  }

  private @Nullable SvgElement definition(SvgElement owner, String property, String tag) {
    SvgElement found = document.find(owner.get(property));
    if (owner.has(property) && (found == null || !found.tag.equals(tag))) {
      document.noteUnsupported("a " + property + " that is not a " + tag + " element in the file");
      return null;
    }
    return found;
  }
}
