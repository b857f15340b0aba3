package dev.switchback.cpu;

import dev.switchback.projection.Frame;
import dev.switchback.projection.Quads;
import dev.switchback.scene.Sprite;
import dev.switchback.sprites.Level;
import dev.switchback.sprites.Pyramid;
import dev.switchback.sprites.Sampling;
import java.util.Arrays;

/**
 * A frame as items, from the furthest to the nearest, turned by its lean and with their sprites
 * unpacked. One thread builds it, and then all of them read it.
 */
final class DrawList {
  /** The sky, the road and a fork's other branch. */
  private static final int WORLD_ITEMS = 3;

  /** More than a road has, so that the list need not grow in the middle of a drive. */
  private static final int USUAL_ITEMS = 4096;

  /** Pixels by which a facet's soft edge lies outside it. */
  private static final float SOFT_EDGE = 1;

  final Lean lean = new Lean();
  final GroundTable road = new GroundTable();
  final GroundTable branch = new GroundTable();

  private final Textures textures;
  private DrawItem[] items = new DrawItem[0];

  /** Each item's top and bottom again, side by side, since every band looks through them all. */
  private int[] rows = new int[0];

  private int size;
  private int width, height;

  DrawList(Textures textures) {
    this.textures = textures;
  }

  TexelCache texels() {
    return textures.cache;
  }

  int size() {
    return size;
  }

  DrawItem get(int item) {
    return items[item];
  }

  /** Whether an item overlaps the rows from {@code top} to just above {@code bottom}. */
  boolean reaches(int item, int top, int bottom) {
    // Both differences are negative if it does. One test of their signs is one branch to predict.
    return ((rows[2 * item] - bottom) & (top - rows[2 * item + 1])) < 0;
  }

  void build(Frame frame) {
    Quads quads = frame.quads();
    reserve(quads.size() + WORLD_ITEMS);
    size = 0;
    width = frame.width();
    height = frame.height();
    lean.set(frame);
    textures.begin(frame);
    if (frame.hasWorld()) {
      addRows(DrawItem.Kind.SKY, -1, height + 1);
    }
    addQuads(frame, 0, quads.behind());
    if (frame.hasWorld()) {
      road.begin(frame, frame.rows());
      branch.begin(frame, frame.branch());
      addRows(DrawItem.Kind.ROAD, frame.rows().top(), frame.rows().bottom());
      addRows(DrawItem.Kind.BRANCH, frame.branch().top(), frame.branch().bottom());
    }
    addQuads(frame, quads.behind(), quads.size());
    textures.end();
  }

  private void reserve(int count) {
    int had = items.length;
    if (had < count) {
      items = Arrays.copyOf(items, Math.max(USUAL_ITEMS, 2 * count));
      rows = new int[2 * items.length];
      for (int i = had; i < items.length; i++) {
        items[i] = new DrawItem();
      }
    }
  }

  private void addRows(DrawItem.Kind kind, int top, int bottom) {
    DrawItem item = items[size];
    item.setBox(lean, 0, top, width, bottom);
    if (top < bottom && findBounds(item, 4, 0)) {
      add(item, kind);
    }
  }

  private void addQuads(Frame frame, int from, int to) {
    Quads quads = frame.quads();
    for (int quad = from; quad < to; quad++) {
      if (quads.tint(quad) >>> 24 != 0) {
        DrawItem item = items[size];
        item.hard = frame.retro();
        item.label = quads.label(quad);
        if (quads.isFacet(quad)) {
          addFacet(item, quads, quad);
        } else {
          addSprite(item, frame, quad);
        }
      }
    }
  }

  private void addFacet(DrawItem item, Quads quads, int quad) {
    for (int corner = 0; corner < 3; corner++) {
      item.setCorner(corner, lean, quads.x(quad, corner), quads.y(quad, corner));
      item.colours[corner] = quads.colour(quad, corner) | Argb.OPAQUE;
    }
    if (findBounds(item, 3, SOFT_EDGE)) {
      add(item, DrawItem.Kind.FACET);
    }
  }

  private void addSprite(DrawItem item, Frame frame, int quad) {
    Quads quads = frame.quads();
    Sprite sprite = quads.sprite(quad);
    float wide = Sampling.width(quads, quad);
    float high = Sampling.height(quads, quad);
    Pyramid pyramid = textures.find(sprite);
    Level level = pyramid.level(wide, high);
    if (quads.shape(quad) == Quads.Shape.WARPED) {
      SpriteMapping.mapWarped(item, lean, quads, quad, level);
    } else {
      SpriteMapping.mapBox(item, lean, frame, quad, level, pyramid.silhouette);
    }
    if (pyramid.silhouette.inkedColumns != 0 && findBounds(item, 4, 0)) {
      textures.unpack(level);
      item.level = level;
      item.tint = quads.tint(quad);
      item.haze = quads.haze(quad);
      item.hard |= Sampling.isBlocky(sprite, wide, high);
      add(item, DrawItem.Kind.SPRITE);
    }
  }

  /** Finds the pixels whose middles may lie within a margin of an item. False if there are none. */
  private boolean findBounds(DrawItem item, int corners, float margin) {
    float left = item.x[0], right = left;
    float top = item.y[0], bottom = top;
    for (int corner = 1; corner < corners; corner++) {
      left = Math.min(left, item.x[corner]);
      right = Math.max(right, item.x[corner]);
      top = Math.min(top, item.y[corner]);
      bottom = Math.max(bottom, item.y[corner]);
    }
    item.left = Math.max(0, ConvexSpans.firstPixelFrom(left - margin));
    item.right = Math.min(width, ConvexSpans.firstPixelFrom(right + margin));
    item.top = Math.max(0, ConvexSpans.firstPixelFrom(top - margin));
    item.bottom = Math.min(height, ConvexSpans.firstPixelFrom(bottom + margin));
    return item.left < item.right
        && item.top < item.bottom
        && Float.isFinite(left + right + top + bottom);
  }

  private void add(DrawItem item, DrawItem.Kind kind) {
    item.kind = kind;
    rows[2 * size] = item.top;
    rows[2 * size + 1] = item.bottom;
    size++;
  }
}
