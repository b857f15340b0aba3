package dev.switchback.projection;

import dev.switchback.course.Forks;
import dev.switchback.scene.layout.CommonSprites;
import dev.switchback.support.Colours;

/** Lays the low wall along the inner edge of each branch of a fork. */
final class DividerPass {
  private static final double HEIGHT = 1.0;

  /** In segments. */
  private static final int PIECE = 2;

  private static final int STRIPE = 0xffffd23c;

  private final Spine spine;
  private final Light light;
  private final Wall wall;

  DividerPass(Spine spine, Lens lens, Light light, PaintersOrder order) {
    this.spine = spine;
    this.light = light;
    wall = new Wall(spine, lens, order);
  }

  void lay(Quads quads) {
    OtherBranch other = spine.other;
    for (int from = other.first; other.side != 0 && from < other.last; from++) {
      long segment = spine.sections[from].segment;
      if (spine.sections[from].intoFork >= 0 && segment % PIECE == 0) {
        int colour = Math.floorMod(segment / PIECE, 4) < 2 ? STRIPE : Colours.WHITE;
        // Where the two touch, the one on the camera's side must come last.
        double near = spine.x[from] > 0 ? -Forks.DIVIDER : Forks.DIVIDER;
        layPiece(quads, from, -near, colour);
        layPiece(quads, from, near, colour);
      }
    }
  }

  private void layPiece(Quads quads, int from, double offset, int colour) {
    Spot start = wall.start.spot.aim(spine, from, offset);
    wall.end.spot.aim(spine, Math.min(from + PIECE, spine.other.last), offset);
    wall.start.size(0.5, 0, HEIGHT);
    wall.end.size(0.5, 0, HEIGHT);
    if (wall.shows() && !wall.isHidden(wall.start, HEIGHT)) {
      double opacity = spine.presence(from) * spine.other.presence(from, offset);
      int tint =
          Colours.multiply(Colours.withAlpha(colour, opacity), light.on(start.x, start.z, false));
      wall.layFront(quads, CommonSprites.WALL, tint, light.hazeAt(start.z));
    }
  }
}
