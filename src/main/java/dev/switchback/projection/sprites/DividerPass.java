package dev.switchback.projection.sprites;

import dev.switchback.projection.frame.QuadList;
import dev.switchback.projection.road.OtherBranch;
import dev.switchback.projection.road.Spine;
import dev.switchback.projection.view.Light;
import dev.switchback.road.fork.Forks;
import dev.switchback.scene.theme.Strip;
import dev.switchback.support.Colours;

/** Lays the low wall along the inner edge of each branch of a fork. */
public final class DividerPass {
  private static final int PIECE_SEGMENTS = 2;

  private final Spine spine;
  private final Light light;
  private final Ribbon ribbon;

  public DividerPass(Spine spine, Light light, Ribbon ribbon) {
    this.spine = spine;
    this.light = light;
    this.ribbon = ribbon;
  }

  public void lay(QuadList quads) {
    OtherBranch other = spine.other;
    for (int from = other.first; other.side != 0 && from < other.last; from++) {
      long segment = spine.sections[from].segment;
      Strip strip = spine.sections[from].furniture.divider();
      if (strip != null && spine.sections[from].intoFork >= 0 && segment % PIECE_SEGMENTS == 0) {
        int colour = Math.floorMod(segment / PIECE_SEGMENTS, 4) < 2 ? strip.stripe() : strip.tint();
        // Where the two touch, the one on the camera's side must come last.
        double near = spine.x[from] > 0 ? -Forks.DIVIDER : Forks.DIVIDER;
        layPiece(quads, from, -near, strip, colour);
        layPiece(quads, from, near, strip, colour);
      }
    }
  }

  private void layPiece(QuadList quads, int from, double offset, Strip strip, int colour) {
    ribbon.start.upright(from, offset, strip.height());
    ribbon.end.upright(Math.min(from + PIECE_SEGMENTS, spine.other.last), offset, strip.height());
    ribbon.paint(
        Colours.withAlpha(
            colour, light.faded(spine.opacityAt(from) * spine.other.opacityAt(from, offset))),
        false);
    ribbon.pattern(
        (double) spine.sections[from].segment * spine.step, strip.aspect() * strip.height());
    ribbon.layWall(quads, strip);
  }
}
