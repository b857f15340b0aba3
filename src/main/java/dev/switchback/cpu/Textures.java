package dev.switchback.cpu;

import dev.switchback.projection.Frame;
import dev.switchback.scene.Sprite;
import dev.switchback.sprites.Level;
import dev.switchback.sprites.PaintedSprites;
import dev.switchback.sprites.Pyramid;
import dev.switchback.sprites.ResolutionTier;

/**
 * Where a frame finds its sprites: the store of painted ones, and a {@link TexelCache} of the
 * levels that are being drawn, under one budget.
 */
final class Textures {

  /** The texels that the cache starts with, for each pixel of a frame. */
  private static final int TEXELS_A_PIXEL = 3;

  /** The same for a view of fixed size. A city at night fits in this. */
  private static final int TEXELS_A_FIXED_PIXEL = 14;

  final TexelCache cache = new TexelCache();

  private final PaintedSprites painted = PaintedSprites.byTier();
  private long hostsBudget;

  /** That of the current frame. */
  private ResolutionTier tier = ResolutionTier.SMALL;

  /** The highest so far, which sets the default budget. */
  private ResolutionTier highest = ResolutionTier.SMALL;

  // Only the renderer's thread writes these, but a preload reads them.
  private volatile long frameNumber;
  private volatile int hostsView;

  void budget(long bytes) {
    hostsBudget = bytes;
  }

  void fixView(int size) {
    hostsView = size;
  }

  long bytes() {
    return cache.bytes() + painted.bytes();
  }

  private ResolutionTier gradeFor(int viewSize) {
    return ResolutionTier.of(hostsView > 0 ? hostsView : viewSize);
  }

  /** Paints a sprite on the calling thread, which may be any. */
  void preload(Sprite sprite, int viewSize) {
    ResolutionTier wanted = gradeFor(viewSize);
    painted.preload(sprite, wanted.scale, wanted.longestSprite(), frameNumber);
  }

  void begin(Frame frame) {
    long last = frameNumber;
    frameNumber = last + 1;
    tier = gradeFor(Math.min(frame.width(), frame.height()));
    highest = tier.compareTo(highest) > 0 ? tier : highest;
    painted.admitWaiting();
    cache.begin(
        frameNumber,
        (long) (hostsView > 0 ? TEXELS_A_FIXED_PIXEL : TEXELS_A_PIXEL)
            * frame.width()
            * frame.height(),
        (long) (ResolutionTier.UNPACKED_SHARE * (double) highest.budget(hostsBudget)));
  }

  /** Finds a sprite, painting it if need be. */
  Pyramid find(Sprite sprite) {
    return painted.find(sprite, tier.scale, tier.longestSprite(), frameNumber);
  }

  /** Has a level in the cache until the next frame begins. */
  void unpack(Level level) {
    cache.hold(level);
  }

  /** Lets go of the sprites that the budget has no room for. */
  void end() {
    painted.trim(highest.budget(hostsBudget) - cache.bytes(), frameNumber);
  }
}
