package dev.switchback.game.sound;

import dev.switchback.game.sound.dsp.Bus;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.SimEvent;
import java.util.List;
import java.util.stream.IntStream;

/** Gives a voice to each of the few rivals or vehicles of the traffic that are nearest a player. */
final class NearbyCars {
  private static final int VOICES = 6;

  /** Gains are relative to a player's own car. */
  private static final double GAIN = 0.75;

  private static final double LANDING_GAIN = 0.4;

  /** A pack of rivals at the same revs would otherwise smother the player's own engine. */
  private static final double RIVAL_ENGINE_GAIN = 0.45;

  /**
   * A car steals another's voice only if it is this many times nearer, so voices do not flicker.
   */
  private static final double VOICE_STEALING_RATIO = 1.25;

  /** The tyres' gain for each metre a second. */
  private static final double RIVAL_TYRE_GAIN = 0.01;

  /** The same for traffic, whose tyres are louder than its engines. */
  private static final double TRAFFIC_TYRE_GAIN = 0.2;

  private final EngineSounds engineSounds;
  private final CuePlayer cues;
  private final List<EngineVoice> voices =
      IntStream.range(0, VOICES).mapToObj(i -> new EngineVoice(100L + i)).toList();

  /** How far off each voice's car is; infinite if it has none. */
  private final double[] metres = new double[VOICES];

  private final boolean[] seen = new boolean[VOICES];
  private final Spatialiser spatialiser = new Spatialiser();

  NearbyCars(EngineSounds engineSounds, CuePlayer cues) {
    this.cues = cues;
    this.engineSounds = engineSounds;
    silence();
  }

  void follow(AudioScene sources) {
    List<SimCar> cars = sources.world().cars();
    for (int i = 0; i < cars.size(); i++) {
      SimCar car = cars.get(i);
      if (!sources.players().contains(car)
          && locate(sources, car).metres < Spatialiser.AUDIBLE_METRES) {
        findVoice(car);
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

  private void followEvents(SimCar car) {
    if (car.did(SimEvent.CRASH)) {
      cues.play(Cue.CRASH, GAIN * spatialiser.gain, spatialiser.pan);
    }
    if (car.did(SimEvent.LAND)) {
      cues.play(Cue.LAND, LANDING_GAIN * spatialiser.gain, spatialiser.pan);
    }
    if (car.did(SimEvent.KNOCK)) {
      cues.play(Cue.KNOCK, GAIN * spatialiser.gain, spatialiser.pan);
    }
  }

  /** Spatialises a car for whichever player is nearer to it. */
  private Spatialiser locate(AudioScene sources, SimCar car) {
    List<SimCar> players = sources.players();
    double fromLast = spatialiser.set(sources.world(), players.get(players.size() - 1), car).metres;
    if (players.size() > 1
        && spatialiser.set(sources.world(), players.get(0), car).metres > fromLast) {
      spatialiser.set(sources.world(), players.get(1), car);
    }
    return spatialiser;
  }

  private void findVoice(SimCar car) {
    int furthest = 0;
    for (int i = 0; i < VOICES; i++) {
      if (car.equals(voices.get(i).car())) {
        assign(i, car);
        return;
      }
      furthest = metres[i] > metres[furthest] ? i : furthest;
    }
    if (VOICE_STEALING_RATIO * spatialiser.metres < metres[furthest]) {
      assign(furthest, car);
    }
  }

  private void assign(int voice, SimCar car) {
    double tyreGain =
        Math.abs(car.speed()) * (car.kind() == null ? RIVAL_TYRE_GAIN : TRAFFIC_TYRE_GAIN);
    double loudness = car.kind() == null ? RIVAL_ENGINE_GAIN : GAIN;
    voices
        .get(voice)
        .follow(
            car,
            engineSounds.of(car),
            loudness * spatialiser.gain,
            spatialiser.pan,
            spatialiser.doppler,
            tyreGain);
    metres[voice] = spatialiser.metres;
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
