package dev.switchback.projection.road;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.road.Road;
import dev.switchback.scene.layout.Section;
import dev.switchback.support.Maths;

/**
 * The centre line of the branch that is not taken at a fork: the spine's mirror image in the line
 * of the road before it. Whatever has an offset on that side follows this in place of the spine.
 */
public final class OtherBranch {

  /** Metres at its end over which it fades out. */
  private static final double FADE = 90;

  /** Like the spine it never turns further than this from the line of sight, so its depth grows. */
  private static final double WIDEST_TURN = Math.toRadians(84);

  /** Metres by which its depth grows at least, for each metre of road. */
  private static final double MIN_DEEPENING = 0.05;

  private final Spine spine;

  double[] x = new double[0], z = x, sin = x, cos = x;

  /** The sign of the offsets that follow it; 0 if no fork is in view. */
  public int side;

  /** The nodes between which it is drawn as a road of its own. */
  public int first, last;

  OtherBranch(Spine spine) {
    this.spine = spine;
  }

  void reflect() {
    side = 0;
    for (int node = 0; node <= spine.last; node++) {
      Section section = spine.sections[node];
      if (section.isForked()) {
        if (side == 0) {
          begin(node, section);
        }
        last = node;
      }
    }
    if (side == 0) {
      return;
    }
    for (int node = first; node <= Math.min(spine.last, last + 1); node++) {
      Section section = spine.sections[Math.min(node, last)];
      double axis = Maths.wrapAngle(section.forkHeading - spine.heading);
      double turn = Maths.wrapAngle(section.heading - section.forkHeading);
      boolean parted = section.intoFork > 0;
      double heading = clamp(axis - turn, -WIDEST_TURN, WIDEST_TURN);
      sin[node] = parted ? Maths.sin(heading) : spine.sin[node];
      cos[node] = parted ? Maths.cos(heading) : spine.cos[node];
      x[node] = spine.x[node] - 2 * section.forkOffset * Maths.cos(axis);
      z[node] = spine.z[node] + 2 * section.forkOffset * Maths.sin(axis);
    }
    keepDeepening(Math.min(spine.last, last + 1));
  }

  /** Makes its depth grow. It starts from the end where the branches meet, which must not move. */
  private void keepDeepening(int end) {
    int way = spine.direction;
    for (int i = 1; i <= end - first; i++) {
      int node = way > 0 ? first + i : end - i;
      z[node] = way * Math.max(way * z[node], way * z[node - way] + MIN_DEEPENING * spine.step);
    }
  }

  private void begin(int node, Section section) {
    if (x.length < spine.x.length) {
      x = new double[spine.x.length];
      z = new double[x.length];
      sin = new double[x.length];
      cos = new double[x.length];
    }
    side = -section.takenBranch.sign();
    first = node;
  }

  /** Whether an offset follows it, in the segment that starts at a node. */
  public boolean holds(int node, double offset) {
    return offset * side > 0 && node >= first && node <= last;
  }

  /** The opacity of what lies at a place and an offset: 1, except where this branch fades out. */
  public double opacityAt(double place, double offset) {
    int node = (int) place;
    return holds(node, offset)
        ? smoothstep(
            Road.FORK_LENGTH,
            Road.FORK_LENGTH - FADE,
            spine.sections[node].intoFork + spine.direction * (place - node) * spine.step)
        : 1;
  }
}
