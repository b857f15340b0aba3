package dev.switchback.game.endless;

import dev.switchback.game.hud.Announcer;
import dev.switchback.game.mode.Report;
import dev.switchback.game.sound.Cue;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forking;
import dev.switchback.road.fork.Forks;
import dev.switchback.scene.Scene;
import dev.switchback.sim.session.Itinerary;
import dev.switchback.support.LandscapeKind;
import dev.switchback.support.Rewindable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/**
 * Tells a player which branch of the coming fork is the harder, and keeps the route for the
 * results.
 */
@Rewindable
public final class ForkGuide {

  /** How far before a fork it is announced. */
  private static final double NOTICE_METRES = 330;

  private final Scene scene;
  private final Itinerary itinerary;
  private final String leftIsHarder;
  private final String rightIsHarder;

  /** The distance at which the drive began. */
  private final double start;

  private double lastAnnouncedFork = Double.NEGATIVE_INFINITY;

  /** Only a {@code scored} run is promised more points for the harder branch. */
  public ForkGuide(Scene scene, Itinerary itinerary, boolean scored, double start) {
    this.start = Math.max(0, start);
    String reward = scored ? ": points x" + Itinerary.HARDER_POINTS : "";
    leftIsHarder = "Left is harder" + reward;
    rightIsHarder = "Right is harder" + reward;
    this.scene = scene;
    this.itinerary = itinerary;
  }

  public void follow(double distance, Announcer announcer) {
    double fork = scene.road().nextFork(distance);
    if (fork - distance < NOTICE_METRES
        && fork > lastAnnouncedFork
        && scene.road() instanceof Forking road) {
      lastAnnouncedFork = fork;
      announcer.say(
          "FORK",
          road.isHarder(fork, Side.LEFT) ? leftIsHarder : rightIsHarder,
          UiColours.GOLD,
          Cue.CHIME);
    }
  }

  /** The last few legs of the route that was driven, in order; none on a road with no forks. */
  public List<Report.Leg> legs() {
    if (!(scene.road() instanceof Forking road) || !Forks.any(road)) {
      return List.of();
    }
    Deque<Report.Leg> legs = new ArrayDeque<>();
    for (int back = 0; back < Math.min(itinerary.forks(), Report.MAX_LEGS); back++) {
      double fork = itinerary.lastFork() - back * LandscapeKind.LEG_METRES;
      Side taken = road.branch(fork);
      legs.addFirst(
          new Report.Leg(
              name(fork + LandscapeKind.LEG_METRES / 2), taken.sign(), road.isHarder(fork, taken)));
    }
    if (legs.size() < Report.MAX_LEGS) {
      legs.addFirst(new Report.Leg(name(start), 0, false));
    }
    return List.copyOf(legs);
  }

  private String name(double distance) {
    return NumberText.title(scene.themeAt(distance).name().toLowerCase(Locale.ROOT));
  }
}
