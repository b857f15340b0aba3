package dev.switchback.game.view;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.scene.Camera;
import dev.switchback.scene.Scene;
import dev.switchback.support.Hash;

/**
 * Cuts between cameras as television does. The road is divided into stretches, and each is shown
 * from behind, from in front, and then from the trackside as the car comes and as it goes. The shot
 * depends only on where the car is, so seeking and rewinding cannot confuse it.
 */
final class Director {
  enum Shot {
    BEHIND,
    FRONT,
    COMING,
    GOING
  }

  private static final double STRETCH_METRES = 720;

  /** Metres into a stretch at which the front camera takes over. */
  private static final double FRONT_FROM = 170;

  /** Metres into a stretch of the first place that is tried for a trackside camera. */
  private static final double FIRST_SPOT = 470;

  /** Metres between the places that are tried. */
  private static final double SPOT_SPACING = 20;

  private static final int SPOTS_TRIED = 9;

  /** Metres of road that a trackside camera may show as the car comes. */
  private static final double LONGEST_COMING = 124;

  /** The same as the car goes. */
  private static final double LONGEST_GOING = 100;

  /** A camera that sees fewer metres of road would give too short a shot. */
  private static final double MIN_REACH = 56;

  /** Metres. The car is never nearer to a trackside camera. */
  private static final double NEAREST = 15;

  /** In scoring a spot, a radian of bend in sight counts as this much more road. */
  private static final double METRES_A_RADIAN_OF_BEND = 120;

  private static final double LOWEST_SPOT_METRES = 4.5;

  private static final double HIGHEST_SPOT_METRES = 6.5;

  /** Metres from the car's centre to the front camera. */
  private static final double LEAD = 10.5;

  /** Metres to either side of the car between which the front camera slides. */
  private static final double SLIDE = 2.8;

  /** Metres above the road. */
  private static final double FRONT_HEIGHT = 2.1;

  private final Camera camera;
  private final TvCamera tv;
  private final TracksideSpot coming, going;

  /** The stretch that the two spots were chosen for. */
  private long surveyed = Long.MIN_VALUE;

  Director(Scene scene, Camera camera, TvCamera tv) {
    this.camera = camera;
    this.tv = tv;
    coming = new TracksideSpot(scene);
    going = new TracksideSpot(scene);
  }

  private static long stretchAt(double distance) {
    return (long) Math.floor(distance / STRETCH_METRES);
  }

  /** The view for a shot from behind. It changes while another camera is on. */
  CameraMount viewAt(double distance) {
    return stretchAt(distance + STRETCH_METRES - FRONT_FROM) % 2 == 0
        ? CameraMount.CHASE
        : CameraMount.FAR;
  }

  /** Chooses the shot and returns it. For any but a shot from behind, it also moves the camera. */
  Shot direct(double distance, double offset) {
    Shot shot = distance > 0 && tv.find(distance, offset) ? shotAt(distance) : Shot.BEHIND;
    switch (shot) {
      case BEHIND -> {}
      case FRONT -> {
        double across = smoothstep(FRONT_FROM, FIRST_SPOT, distance % STRETCH_METRES);
        double from = surveyed % 2 == 0 ? SLIDE : -SLIDE;
        tv.lead(LEAD, lerp(from, -from, across), FRONT_HEIGHT);
      }
      case COMING -> tv.stand(coming.distance, coming.offset, coming.height);
      case GOING -> tv.stand(going.distance, going.offset, going.height);
    }
    return shot;
  }

  private Shot shotAt(double distance) {
    if (distance % STRETCH_METRES < FRONT_FROM) {
      return Shot.BEHIND;
    }
    survey(stretchAt(distance));
    double toSpot = coming.distance - distance;
    if (toSpot > NEAREST) {
      return coming.reach >= MIN_REACH && toSpot < coming.reach ? Shot.COMING : Shot.FRONT;
    }
    return going.reach >= MIN_REACH && distance - going.distance < going.reach
        ? Shot.GOING
        : Shot.BEHIND;
  }

  /** Chooses the spot that sees the most road and the most bend. */
  private void survey(long stretch) {
    if (stretch == surveyed) {
      return;
    }
    surveyed = stretch;
    double height = lerp(LOWEST_SPOT_METRES, HIGHEST_SPOT_METRES, Hash.unit(1, stretch));
    double first = (double) stretch * STRETCH_METRES + FIRST_SPOT;
    double best = first;
    double bestScore = 0;
    for (int spot = 0; spot < SPOTS_TRIED; spot++) {
      coming.survey(
          first + spot * SPOT_SPACING, height, true, LONGEST_COMING, camera.exaggeration());
      double score =
          coming.reach < MIN_REACH ? 0 : coming.reach + METRES_A_RADIAN_OF_BEND * coming.turn;
      best = score > bestScore ? coming.distance : best;
      bestScore = Math.max(bestScore, score);
    }
    coming.survey(best, height, true, LONGEST_COMING, camera.exaggeration());
    going.survey(best - 2 * NEAREST, height, false, LONGEST_GOING, camera.exaggeration());
  }
}
