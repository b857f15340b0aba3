package dev.switchback.game.sound;

import static dev.switchback.support.Maths.approach;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.course.Barriers;
import dev.switchback.course.Trackside;
import dev.switchback.game.sound.dsp.Bus;
import dev.switchback.road.Road;
import dev.switchback.scene.Weather;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.SimEvent;
import dev.switchback.sim.World;
import java.util.List;

/**
 * All that is heard but the music. The game's thread has it follow each step, and the sound's
 * thread plays it.
 */
final class Soundscape {
  private static final double TWO_PLAYER_GAIN = 0.75;
  private static final double TWO_PLAYER_PAN = 0.4;

  /** Rain and the crowd each come from two sources, panned this far to either side. */
  private static final double SURROUND_PAN = 0.8;

  /** The crowd is heard from this many metres before and after the stands. */
  private static final double CROWD_REACH = 140;

  private static final double CALM_CROWD_GAIN = 0.7;

  /** The time that the crowd takes to calm down. */
  private static final double CHEER_SECONDS = 5;

  /** The sounds of menus and announcements, which have no position and so no echo. */
  final CuePlayer signals;

  private final CuePlayer worldCues;
  private final List<CarVoice> cars;
  private final NearbyCars nearby;
  private final TunnelEcho tunnel = new TunnelEcho();
  private final List<ContinuousSound> rain = List.of(new Rain(1), new Rain(2));
  private final List<ContinuousSound> crowd = List.of(new Crowd(3), new Crowd(4));
  private double excitement;

  /** This builds every engine and cue, which is too slow for the game's thread. */
  Soundscape() {
    EngineSounds engineSounds = new EngineSounds();
    signals = new CuePlayer();
    worldCues = signals.another();
    cars =
        List.of(
            new CarVoice(engineSounds, worldCues, 10), new CarVoice(engineSounds, worldCues, 20));
    nearby = new NearbyCars(engineSounds, worldCues);
  }

  void follow(AudioScene sources) {
    List<SimCar> players = sources.players();
    Road road = sources.world().road;
    double raining = sources.conditions().amount(Weather.RAIN);
    double inTheOpen = 0, toStands = Double.POSITIVE_INFINITY, tunnelWidth = 0;
    excitement = approach(excitement, 0, World.STEP / CHEER_SECONDS);
    for (int player = 0; player < players.size(); player++) {
      SimCar car = players.get(player);
      boolean covered = road.structure(car.distance()).covered();
      boolean alone = players.size() == 1;
      cars.get(player)
          .follow(
              sources.world(),
              car,
              covered ? 0 : raining,
              alone ? 1 : TWO_PLAYER_GAIN,
              alone ? 0 : TWO_PLAYER_PAN * (2 * player - 1));
      inTheOpen += covered ? 0 : 1.0 / players.size();
      tunnelWidth = covered ? road.width(car.distance()) + 2 * Barriers.SHOULDER : tunnelWidth;
      toStands = Math.min(toStands, Trackside.toStands(road, car.distance()));
      excitement =
          car.did(SimEvent.GO) || car.did(SimEvent.LAP) || car.did(SimEvent.FINISH)
              ? 1
              : excitement;
    }
    nearby.follow(sources);
    if (tunnelWidth > 0) {
      tunnel.enter(tunnelWidth);
    } else {
      tunnel.leave();
    }
    surround(rain, raining * inTheOpen, Math.abs(players.get(0).speed()));
    surround(
        crowd, smoothstep(CROWD_REACH, 0, toStands) * (CALM_CROWD_GAIN + excitement), excitement);
  }

  private static void surround(List<ContinuousSound> pair, double loudness, double parameter) {
    pair.get(0).set(loudness, parameter, -SURROUND_PAN);
    pair.get(1).set(loudness, parameter, SURROUND_PAN);
  }

  void silence() {
    for (int i = 0; i < 2; i++) {
      cars.get(i).silence();
      rain.get(i).silence();
      crowd.get(i).silence();
    }
    nearby.silence();
    tunnel.leave();
  }

  /** Sets a bus to the next block. */
  void render(Bus bus) {
    bus.clear();
    cars.get(0).addTo(bus);
    cars.get(1).addTo(bus);
    nearby.addTo(bus);
    worldCues.addTo(bus);
    tunnel.echo(bus);
    for (int i = 0; i < 2; i++) {
      rain.get(i).addTo(bus);
      crowd.get(i).addTo(bus);
    }
    signals.addTo(bus);
  }
}
