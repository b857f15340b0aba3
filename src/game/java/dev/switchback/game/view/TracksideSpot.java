package dev.switchback.game.view;

import static dev.switchback.support.Maths.wrapAngle;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.road.fork.Forks;
import dev.switchback.scene.Scene;

/** A place for a fixed camera at the road's edge, and how much road is in its sight. */
final class TracksideSpot {
  /** Metres from the road's edge within which nothing but a wall blocks the view. */
  private static final double OPEN_VERGE = 3;

  /** Radians. It must look down on the road this steeply, or one car would hide the next. */
  private static final double MIN_GRAZING = 0.04;

  /** Radians. A car that has further to turn would be seen from its side. */
  private static final double MAX_TURN = 0.8;

  /** The length of road that decides which side is the outside of the bend. */
  private static final double BEND_METRES = 60;

  /** Metres along the road, right of its centre line, and above it. */
  double distance, offset, height;

  /** Metres of road that it sees whole, from edge to edge. */
  double reach;

  /** Radians by which that road turns, either way. */
  double turn;

  private final Scene scene;
  private final Road road;
  private final RoadWalker walker;

  TracksideSpot(Scene scene) {
    this.scene = scene;
    road = scene.road();
    walker = new RoadWalker(road);
  }

  /** Moves it to the outside of the bend that it looks at, and measures its reach up to a limit. */
  void survey(double at, double above, boolean backwards, double furthest, double exaggeration) {
    double from = backwards ? at - BEND_METRES : at;
    double bend = wrapAngle(road.heading(from + BEND_METRES) - road.heading(from));
    Side outside = bend > 0 ? Side.LEFT : Side.RIGHT;
    distance = at;
    offset = outside.sign() * road.edge(at, outside);
    height = above;
    reach = 0;
    turn = 0;
    walker.startAt(at, offset, backwards);
    measure(furthest, exaggeration);
  }

  /** Walks the road until it leaves the window of bearings that the nearer roadside leaves open. */
  private void measure(double furthest, double exaggeration) {
    double gapLeft = -Math.PI;
    double gapRight = Math.PI;
    for (double metres = RoadWalker.STRIDE; metres <= furthest; metres += RoadWalker.STRIDE) {
      boolean inTheOpen = road.structure(walker.distance()) == Structure.NONE;
      double riseBefore = walker.rise();
      walker.walkTo(metres);
      double at = walker.distance();
      double roadSlope = exaggeration * (walker.rise() - riseBefore) / RoadWalker.STRIDE;
      double sightSlope = (exaggeration * walker.rise() - height) / metres;
      if (!inTheOpen
          || Forks.isNear(road, at)
          || Math.abs(walker.turn()) > MAX_TURN
          || walker.bearing(-road.edge(at, Side.LEFT)) < gapLeft
          || walker.bearing(road.edge(at, Side.RIGHT)) > gapRight
          || roadSlope - sightSlope < MIN_GRAZING) {
        return;
      }
      gapLeft = Math.max(gapLeft, walker.bearing(-openTo(at, Side.LEFT)));
      gapRight = Math.min(gapRight, walker.bearing(openTo(at, Side.RIGHT)));
      reach = metres;
      turn = Math.abs(walker.turn());
    }
  }

  private double openTo(double at, Side side) {
    return Math.min(scene.barrier(at, side), road.edge(at, side) + OPEN_VERGE);
  }
}
