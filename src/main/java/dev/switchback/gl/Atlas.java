package dev.switchback.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.projection.Frame;
import dev.switchback.scene.Sprite;
import dev.switchback.sprites.Grade;
import dev.switchback.sprites.Level;
import dev.switchback.sprites.PaintedSprites;
import dev.switchback.sprites.Pyramid;

/**
 * Where the batch finds its sprites. It is two caches under one budget. A sprite is painted once,
 * which is slow, and kept packed among the {@link PaintedSprites}. A level of it is unpacked into
 * the {@link AtlasTexture}, which is quick, by the frame that draws it. So the texture need hold
 * little more than is on the screen, and no frame makes do with less detail than it asks for.
 */
final class Atlas {
  /** The texture grows to so many times what is on the screen, and its side by this at least. */
  private static final double HEADROOM = 2.5, LEAST_GROWTH = 1.4;

  /** The texture shrinks once the view is this share of what it was. */
  private static final double SHRUNK = 0.8;

  private static final int SMALLEST_SIDE = 256;

  /** Texels of side for each pixel of a view's shorter side. A city at night fits in that. */
  private static final double SIDE_A_VIEW = 5.6;

  /**
   * One picture may be several frames: views, mirrors and a HUD. So many count as on the screen.
   */
  private static final int ON_SCREEN = 8;

  /** A full texture first drops what has not been drawn for this many frames. */
  private static final int LONG_UNSEEN = 512;

  /** A squeeze multiplies sides by this, and so halves areas. */
  private static final double SQUEEZE = Math.sqrt(0.5);

  private static final int MOST_SQUEEZES = 10;

  /**
   * A squeeze is undone after so many frames in a row that would have fitted so many times over.
   */
  private static final int FRAMES_TO_RECOVER = 120, EASY = 4;

  private final PaintedSprites painted = PaintedSprites.finestOnly();
  private final AtlasTexture texture = new AtlasTexture();
  private final ViewSize viewSize = new ViewSize();

  // Only the renderer's thread writes these, but a preload reads them.
  private volatile long frame = ON_SCREEN;
  private volatile int view;
  private volatile long hostsBudget;

  /** The size of view that the host has fixed, or 0. */
  private volatile int hostsView;

  /** The driver's limit on a texture's side, which is lowered if it runs out of memory. */
  private volatile int driversSide =
      Math.min(glGetInteger(GL_MAX_TEXTURE_SIZE), AtlasAllocator.LONGEST_SIDE);

  /** How often sprites have been made smaller, because a frame asked for more than fits. */
  private volatile int squeezes;

  /**
   * The view that was last preloaded for. Its sprites are kept while the real one dips below it.
   */
  private volatile int preloadedFor;

  /** The largest view since the texture last shrank. */
  private int sizedFor;

  private int easyFrames;

  /** Of the frame in hand: the size that sprites are painted for, and their scale. */
  private int paintedFor;

  private double scale;

  /** Whether it has had the whole texture to itself, at its largest. */
  private boolean hadAllRoom;

  /** The texels of its levels that found no room, and their longest side. */
  private long missingTexels;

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
    if (bytes != hostsBudget) {
      hostsBudget = bytes;
      squeezes = 0;
      painted.clear();
    }
  }

  /** Fixes the size of view that sprites are painted for; 0 leaves it to the frames. */
  void fixView(int size) {
    if ((size == 0) != (hostsView == 0) || Grade.of(size) != Grade.of(hostsView)) {
      painted.clear();
    }
    hostsView = size;
  }

  private int unlessFixed(int size) {
    return hostsView > 0 ? hostsView : size;
  }

  private long budgetFor(int size) {
    return Grade.of(size).budget(hostsBudget);
  }

  private double scaleFor(int size) {
    return squeezes == 0
        ? Grade.of(size).scale
        : Grade.of(size).scale * Math.pow(SQUEEZE, squeezes);
  }

  private int largestSide(int size) {
    return AtlasTexture.sideWithin(
        Math.min(
            driversSide,
            Math.sqrt(Grade.UNPACKED_SHARE * (double) budgetFor(size) / Integer.BYTES)));
  }

  private int longestSprite(int size) {
    return Math.min(Grade.of(size).longestSprite(), largestSide(size) - 2 * Level.BORDER);
  }

  /** Paints a sprite on the calling thread, which may be any. */
  void preload(Sprite sprite, int forView) {
    preloadedFor = unlessFixed(forView);
    int size = unlessFixed(Math.max(view, forView));
    painted.preload(sprite, scaleFor(size), longestSprite(size), frame);
  }

  /** Takes in what has been preloaded, as far as the budget allows. */
  void takeIn() {
    painted.takeIn();
    trim();
  }

  /** False if the sprites of the frame in hand alone are too many. */
  private boolean trim() {
    return painted.trim(budgetFor(Math.max(view, preloadedFor)) - texture.bytes(), frame);
  }

  /** Binds the texture, and fits the atlas to the view. */
  void begin(Frame next) {
    bind();
    painted.takeIn();
    follow(unlessFixed(viewSize.after(next)));
    recover();
    if (hostsView > 0 && side() < usualSide()) {
      resize(usualSide());
    }
    paintedFor = unlessFixed(Math.max(view, Math.min(next.width(), next.height())));
    hadAllRoom = false;
    beginBatch();
  }

  /** A view of fixed size is given its room at once, since growing costs a long frame. */
  private int usualSide() {
    return Math.min(largestSide(view), AtlasTexture.sideWithin(SIDE_A_VIEW * view));
  }

  private void beginBatch() {
    long last = frame;
    frame = last + 1;
    scale = scaleFor(paintedFor);
    missingTexels = 0;
    missingSide = 0;
  }

  private void follow(int size) {
    if (scaleFor(size) < scaleFor(view)) {
      painted.shrinkTo(scaleFor(size));
    }
    view = size;
    sizedFor = Math.max(sizedFor, size);
    if (size < SHRUNK * sizedFor) {
      resize((double) side() * size / sizedFor);
      sizedFor = size;
    } else if (side() > largestSide(size)) {
      resize(side());
    }
  }

  private void recover() {
    boolean easy =
        squeezes > 0
            && EASY * texture.texelsDrawnAfter(frame - ON_SCREEN)
                < (long) largestSide(view) * largestSide(view)
            && EASY * painted.bytesDrawnAfter(frame - ON_SCREEN)
                < budgetFor(view) - texture.bytes();
    easyFrames = easy ? easyFrames + 1 : 0;
    if (easyFrames == FRAMES_TO_RECOVER) {
      easyFrames = 0;
      squeezeBy(-1);
    }
  }

  /** Finds a sprite, painting it if need be. */
  Pyramid find(Sprite sprite) {
    return painted.find(sprite, scale, longestSprite(view), frame);
  }

  /** Sets a level's {@code x} and {@code y} for this frame, unless {@link #fitted} then says no. */
  void place(Level level) {
    if (level.drawn != frame) {
      level.drawn = frame;
      if (!level.isUnpacked && (missingTexels > 0 || !add(level))) {
        missingTexels += AtlasAllocator.area(level);
        missingSide = Math.max(missingSide, Math.max(level.outerWidth(), level.outerHeight()));
      }
    }
  }

  private boolean add(Level level) {
    boolean added = texture.add(level);
    for (int unseen = LONG_UNSEEN; !added && unseen >= ON_SCREEN; unseen /= 4) {
      added = texture.dropDrawnBy(frame - unseen) && texture.add(level);
    }
    return added;
  }

  /**
   * Whether all that the frame placed is there. If not, room has been made, and the frame must be
   * batched again.
   */
  boolean fitted() {
    if (missingTexels > 0 && !hadAllRoom) {
      grow();
    } else if (missingTexels > 0 || !trim()) {
      squeeze();
    } else {
      return true;
    }
    beginBatch();
    return false;
  }

  /** At its largest it is only emptied, which gathers up the gaps. */
  private void grow() {
    long texels = texture.texelsDrawnAfter(frame - ON_SCREEN) + missingTexels;
    resize(
        Math.max(
            Math.max(LEAST_GROWTH * side(), Math.sqrt(HEADROOM * (double) texels)),
            missingSide + 2 * AtlasAllocator.CELL));
    hadAllRoom = side() == largestSide(view);
  }

  private void squeeze() {
    if (squeezes == MOST_SQUEEZES) {
      squeezes = 0;
      throw new IllegalStateException(
          "one frame shows more sprites than the atlas can hold; use fewer or smaller ones, or raise its budget");
    }
    squeezeBy(1);
    painted.clear();
    resize(side());
  }

  private void squeezeBy(int steps) {
    int before = squeezes;
    squeezes = before + steps;
  }

  /** Empties the texture, and gives it about a side, or the largest that it can have. */
  private void resize(double wanted) {
    int side =
        Math.min(largestSide(view), AtlasTexture.sideWithin(Math.max(SMALLEST_SIDE, wanted)));
    while (!texture.resize(side)) {
      if (side <= SMALLEST_SIDE) {
        throw new IllegalStateException(
            "the graphics driver has no memory left for sprites; close other programs");
      }
      side = AtlasTexture.sideWithin(Math.max(SMALLEST_SIDE, side * SQUEEZE));
      driversSide = side;
    }
  }

  void delete() {
    texture.delete();
    painted.clear();
  }
}
