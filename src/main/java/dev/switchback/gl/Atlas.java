package dev.switchback.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.projection.Frame;
import dev.switchback.scene.Sprite;
import dev.switchback.sprites.Level;
import dev.switchback.sprites.PaintedSprites;
import dev.switchback.sprites.Pyramid;
import dev.switchback.sprites.ResolutionTier;

/**
 * The sprite atlas: two caches under one memory budget. A sprite is painted once, which is slow,
 * and kept packed among the {@link PaintedSprites}. The frame that draws one of its mipmap levels
 * unpacks that into the {@link AtlasTexture}, which is quick. So the texture need hold little more
 * than is on the screen, and every frame gets the level that it asks for.
 */
final class Atlas {
  /** The texture grows to this many times the texels that are on the screen. */
  private static final double HEADROOM = 2.5;

  /** When it grows, its side is multiplied by at least this. */
  private static final double MIN_GROWTH = 1.4;

  /** The texture shrinks once the view is under this share of the size that it was made for. */
  private static final double SHRINK_BELOW = 0.8;

  private static final int MIN_SIDE_TEXELS = 256;

  /** Texels of side for each pixel of a view's shorter side. A city at night fits in that. */
  private static final double SIDE_PER_VIEW_PIXEL = 5.6;

  /**
   * What was drawn in this many recent frames counts as on the screen, since one picture may be
   * several frames: views, mirrors and a HUD.
   */
  private static final int ON_SCREEN_FRAMES = 8;

  /** A full texture first evicts what has not been drawn for this many frames. */
  private static final int STALE_FRAMES = 512;

  /** Each step of downscaling multiplies sides by this, and so halves areas. */
  private static final double DOWNSCALE_STEP = Math.sqrt(0.5);

  private static final int MAX_DOWNSCALES = 10;

  /** A step of downscaling is undone after this many frames in a row with room to spare. */
  private static final int FRAMES_TO_RECOVER = 120;

  /** A frame has room to spare if its sprites would fit this many times over. */
  private static final int SPARE_ROOM_FACTOR = 4;

  private final PaintedSprites painted = PaintedSprites.finestOnly();
  private final AtlasTexture texture = new AtlasTexture();
  private final ViewSize viewSize = new ViewSize();

  // Only the renderer's thread writes these, but a preload reads them.
  private volatile long frame = ON_SCREEN_FRAMES;
  private volatile int view;
  private volatile long hostBudget;

  /** The size of view that the host has fixed, or 0. */
  private volatile int hostView;

  /** The driver's limit on a texture's side, which is lowered if it runs out of memory. */
  private volatile int driverMaxSide =
      Math.min(glGetInteger(GL_MAX_TEXTURE_SIZE), AtlasAllocator.LONGEST_SIDE);

  /** The steps by which sprites have been made smaller, because a frame needed more than fits. */
  private volatile int downscales;

  /**
   * The view size of the last preload. The budget stays that large while the real view is smaller.
   */
  private volatile int preloadedFor;

  /** The largest view since the texture last shrank. */
  private int sizedFor;

  private int roomyFrames;

  /** The view size that the current frame's sprites are painted for. */
  private int paintedFor;

  private double scale;

  /** Whether the current frame has already been tried with an empty texture of the largest size. */
  private boolean hadAllRoom;

  /** The texels of the current frame's levels that found no room. */
  private long missingTexels;

  /** The longest side among those levels. */
  private int missingSide;

  int side() {
    return texture.side();
  }

  long bytes() {
    return texture.bytes() + painted.bytes();
  }

  int waiting() {
    return painted.waiting();
  }

  void bind() {
    texture.bind();
  }

  /** Sets the budget in bytes; 0 leaves it to the view's size. */
  void budget(long bytes) {
    if (bytes != hostBudget) {
      hostBudget = bytes;
      downscales = 0;
      painted.clear();
    }
  }

  /** Fixes the size of view that sprites are painted for; 0 leaves it to the frames. */
  void fixView(int size) {
    if ((size == 0) != (hostView == 0) || ResolutionTier.of(size) != ResolutionTier.of(hostView)) {
      painted.clear();
    }
    hostView = size;
  }

  private int unlessFixed(int size) {
    return hostView > 0 ? hostView : size;
  }

  private long budgetFor(int size) {
    return ResolutionTier.of(size).budget(hostBudget);
  }

  private double scaleFor(int size) {
    return downscales == 0
        ? ResolutionTier.of(size).scale
        : ResolutionTier.of(size).scale * Math.pow(DOWNSCALE_STEP, downscales);
  }

  private int largestSide(int size) {
    return AtlasTexture.sideWithin(
        Math.min(
            driverMaxSide,
            Math.sqrt(ResolutionTier.UNPACKED_SHARE * (double) budgetFor(size) / Integer.BYTES)));
  }

  private int longestSprite(int size) {
    return Math.min(ResolutionTier.of(size).longestSprite(), largestSide(size) - 2 * Level.BORDER);
  }

  /** Paints a sprite on the calling thread, which may be any. */
  void preload(Sprite sprite, int forView) {
    preloadedFor = unlessFixed(forView);
    int size = unlessFixed(Math.max(view, forView));
    painted.preload(sprite, scaleFor(size), longestSprite(size), frame);
  }

  /** Takes in what has been preloaded, as far as the budget allows. */
  void admitWaiting() {
    painted.admitWaiting();
    trim();
  }

  /**
   * Evicts painted sprites down to the budget. False if those of the current frame alone exceed it.
   */
  private boolean trim() {
    return painted.trim(budgetFor(Math.max(view, preloadedFor)) - texture.bytes(), frame);
  }

  /** Binds the texture, and fits the atlas to the view. */
  void begin(Frame next) {
    bind();
    painted.admitWaiting();
    followView(unlessFixed(viewSize.after(next)));
    recover();
    if (hostView > 0 && side() < usualSide()) {
      resize(usualSide());
    }
    paintedFor = unlessFixed(Math.max(view, Math.min(next.width(), next.height())));
    hadAllRoom = false;
    beginBatch();
  }

  /**
   * The side that a view of fixed size is given at once, since growing the texture stalls a frame.
   */
  private int usualSide() {
    return Math.min(largestSide(view), AtlasTexture.sideWithin(SIDE_PER_VIEW_PIXEL * view));
  }

  private void beginBatch() {
    long last = frame;
    frame = last + 1;
    scale = scaleFor(paintedFor);
    missingTexels = 0;
    missingSide = 0;
  }

  private void followView(int size) {
    if (scaleFor(size) < scaleFor(view)) {
      painted.shrinkTo(scaleFor(size));
    }
    view = size;
    sizedFor = Math.max(sizedFor, size);
    if (size < SHRINK_BELOW * sizedFor) {
      resize((double) side() * size / sizedFor);
      sizedFor = size;
    } else if (side() > largestSide(size)) {
      resize(side());
    }
  }

  private void recover() {
    boolean roomy =
        downscales > 0
            && SPARE_ROOM_FACTOR * texture.texelsDrawnAfter(frame - ON_SCREEN_FRAMES)
                < (long) largestSide(view) * largestSide(view)
            && SPARE_ROOM_FACTOR * painted.bytesDrawnAfter(frame - ON_SCREEN_FRAMES)
                < budgetFor(view) - texture.bytes();
    roomyFrames = roomy ? roomyFrames + 1 : 0;
    if (roomyFrames == FRAMES_TO_RECOVER) {
      roomyFrames = 0;
      addDownscales(-1);
    }
  }

  /** Finds a sprite, painting it if need be. */
  Pyramid find(Sprite sprite) {
    return painted.find(sprite, scale, longestSprite(view), frame);
  }

  /**
   * Unpacks a level into the texture, and sets its {@code x} and {@code y}. Those are valid only if
   * {@link #fitted} then returns true.
   */
  void place(Level level) {
    if (level.lastDrawn != frame) {
      level.lastDrawn = frame;
      if (!level.isUnpacked && (missingTexels > 0 || !add(level))) {
        missingTexels += AtlasAllocator.area(level);
        missingSide = Math.max(missingSide, Math.max(level.outerWidth(), level.outerHeight()));
      }
    }
  }

  private boolean add(Level level) {
    boolean added = texture.add(level);
    for (int unseen = STALE_FRAMES; !added && unseen >= ON_SCREEN_FRAMES; unseen /= 4) {
      added = texture.dropDrawnBy(frame - unseen) && texture.add(level);
    }
    return added;
  }

  /**
   * Whether every level that the frame placed is in the texture. If not, room has now been made,
   * and the frame must be batched again.
   */
  boolean fitted() {
    if (missingTexels > 0 && !hadAllRoom) {
      grow();
    } else if (missingTexels > 0 || !trim()) {
      downscale();
    } else {
      return true;
    }
    beginBatch();
    return false;
  }

  /** Enlarges and empties the texture. At its largest it is only emptied, which defragments it. */
  private void grow() {
    long texels = texture.texelsDrawnAfter(frame - ON_SCREEN_FRAMES) + missingTexels;
    resize(
        Math.max(
            Math.max(MIN_GROWTH * side(), Math.sqrt(HEADROOM * (double) texels)),
            missingSide + 2 * AtlasAllocator.CELL));
    hadAllRoom = side() == largestSide(view);
  }

  private void downscale() {
    if (downscales == MAX_DOWNSCALES) {
      downscales = 0;
      throw new IllegalStateException(
          "one frame shows more sprites than the atlas can hold; use fewer or smaller ones, or raise its budget");
    }
    addDownscales(1);
    painted.clear();
    resize(side());
  }

  private void addDownscales(int steps) {
    int before = downscales;
    downscales = before + steps;
  }

  /** Empties the texture, and makes its side as near to the wanted one as the limits allow. */
  private void resize(double wanted) {
    int side =
        Math.min(largestSide(view), AtlasTexture.sideWithin(Math.max(MIN_SIDE_TEXELS, wanted)));
    while (!texture.resize(side)) {
      if (side <= MIN_SIDE_TEXELS) {
        throw new IllegalStateException(
            "the graphics driver has no memory left for sprites; close other programs");
      }
      side = AtlasTexture.sideWithin(Math.max(MIN_SIDE_TEXELS, side * DOWNSCALE_STEP));
      driverMaxSide = side;
    }
  }

  void delete() {
    texture.delete();
    painted.clear();
  }
}
