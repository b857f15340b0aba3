package dev.switchback.game.sound;

import dev.switchback.game.sound.dsp.Bus;
import dev.switchback.sim.Car;
import dev.switchback.sim.Event;
import java.util.List;
import java.util.stream.IntStream;

/** Gives a voice to each of the few rivals or vehicles of the traffic that are nearest a player. */
final class NearbyCars {
  private static final int VOICES = 6;

  /** Beside a player's own car. */
  private static final double LOUDNESS = 0.75, LANDING = 0.4;

  /** A pack of rivals at the same revs would otherwise smother the player's own engine. */
  private static final double RIVAL_ENGINE = 0.45;

  /** A car takes another's voice only when it is this many times nearer, so none keeps changing. */
  private static final double OUSTING = 1.25;

  /** Tyres are heard by speed, in metres a second; traffic is more tyre than engine. */
  private static final double RIVAL_ROAR = 0.01, TRAFFIC_ROAR = 0.2;

  private final Engines engines;
  private final Cues cues;
  private final List<EngineVoice> voices =
      IntStream.range(0, VOICES).mapToObj(i -> new EngineVoice(100L + i)).toList();

  /** How far off each voice's car is; out of reach if it has none. */
  private final double[] metres = new double[VOICES];

  private final boolean[] seen = new boolean[VOICES];
  private final Bearing bearing = new Bearing();

  NearbyCars(Engines engines, Cues cues) {
    this.cues = cues;
    this.engines = engines;
    silence();
  }

  void follow(Sources sources) {
    List<Car> cars = sources.world().cars();
    for (int i = 0; i < cars.size(); i++) {
      Car car = cars.get(i);
      if (!sources.players().contains(car) && locate(sources, car).metres < Bearing.REACH) {
        voice(car);
        followEvents(car);
      }
    }
    for (int i = 0; i < VOICES; i++) {
      if (!seen[i]) {
        free(i);
      }
      seen[i] = false;
    }
  }

  private void followEvents(Car car) {
    if (car.did(Event.CRASH)) {
      cues.play(Cue.CRASH, LOUDNESS * bearing.gain, bearing.pan);
    }
    if (car.did(Event.LAND)) {
      cues.play(Cue.LAND, LANDING * bearing.gain, bearing.pan);
    }
    if (car.did(Event.KNOCK)) {
      cues.play(Cue.KNOCK, LOUDNESS * bearing.gain, bearing.pan);
    }
  }

  /** Sets the bearing from whichever player is nearer. */
  private Bearing locate(Sources sources, Car car) {
    List<Car> players = sources.players();
    double fromLast = bearing.set(sources.world(), players.get(players.size() - 1), car).metres;
    if (players.size() > 1 && bearing.set(sources.world(), players.get(0), car).metres > fromLast) {
      bearing.set(sources.world(), players.get(1), car);
    }
    return bearing;
  }

  private void voice(Car car) {
    int furthest = 0;
    for (int i = 0; i < VOICES; i++) {
      if (car.equals(voices.get(i).car())) {
        give(i, car);
        return;
      }
      furthest = metres[i] > metres[furthest] ? i : furthest;
    }
    if (OUSTING * bearing.metres < metres[furthest]) {
      give(furthest, car);
    }
  }

  private void give(int voice, Car car) {
    double roar = Math.abs(car.speed()) * (car.kind() == null ? RIVAL_ROAR : TRAFFIC_ROAR);
    double loudness = car.kind() == null ? RIVAL_ENGINE : LOUDNESS;
    voices
        .get(voice)
        .follow(car, engines.of(car), loudness * bearing.gain, bearing.pan, bearing.doppler, roar);
    metres[voice] = bearing.metres;
    seen[voice] = true;
  }

  private void free(int voice) {
    voices.get(voice).silence();
    metres[voice] = Double.POSITIVE_INFINITY;
  }

  void silence() {
    for (int i = 0; i < VOICES; i++) {
      free(i);
    }
  }

  void addTo(Bus bus) {
    for (int i = 0; i < VOICES; i++) {
      voices.get(i).addTo(bus);
    }
  }
}
