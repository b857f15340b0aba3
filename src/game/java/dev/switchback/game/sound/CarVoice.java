package dev.switchback.game.sound;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.course.Trackside;
import dev.switchback.game.sound.dsp.Bus;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.sim.Car;
import dev.switchback.sim.Event;
import dev.switchback.sim.World;
import java.util.List;

/** A player's own car: its engine, its tyres on whatever they are on, and what it hits. */
final class CarVoice {
  /** Metres a second at which the wind is at full loudness, and what is under the tyres is. */
  private static final double FAST = 85, ROLLING = 20;

  /** Closing speeds in metres a second: the least that is heard, and what adds full loudness. */
  private static final double LEAST_IMPACT = 1, FULL_IMPACT = 20;

  /** The same for the speed at which it comes down from a jump. */
  private static final double FULL_LANDING = 7;

  /** Shares of full loudness. */
  private static final double SOFTEST_IMPACT = 0.2, WIDE_PASS = 0.4;

  /** A passed car is heard wholly to one side at this many metres, but is held to the second. */
  private static final double PAN_METRES = 4, WIDEST_PAN = 0.8;

  /** How far to its side a kerb or a wall is heard. */
  private static final double FLANK = 0.5;

  /** A kerb is faint while it is narrower than this many metres. */
  private static final double FULL_KERB = 0.5;

  /** The share of the squeal that a wet road takes away. */
  private static final double WET_HUSH = 0.6;

  /** The share of their full loudness that leaves the engine's note clear of wind and spray. */
  private static final double WIND = 0.55, SPRAY = 0.3;

  private final Engines engines;
  private final Cues cues;
  private final EngineVoice engine;
  private final Texture wind, squeal, gravel, kerb, scrape, spray, jet;
  private final List<Texture> textures;

  CarVoice(Engines engines, Cues cues, long seed) {
    this.engines = engines;
    this.cues = cues;
    engine = new EngineVoice(seed);
    wind = new RoadNoise.Wind(seed + 1);
    squeal = new RoadNoise.Squeal(seed + 2);
    gravel = new RoadNoise.Gravel(seed + 3);
    kerb = new RoadNoise.Kerb(seed + 4);
    scrape = new RoadNoise.Scrape(seed + 5);
    spray = new RoadNoise.Hiss(5000, seed + 6);
    jet = new RoadNoise.Hiss(1800, seed + 7);
    textures = List.of(wind, squeal, gravel, kerb, scrape, spray, jet);
  }

  /** Follows a step, on a road that is wet from 0 to 1. */
  void follow(World world, Car car, double wet, double loudness, double pan) {
    double speed = Math.abs(car.speed());
    double moving = loudness * Math.min(1, speed / ROLLING);
    boolean grounded = !car.flight.isAirborne() && car.crash.liftAt(1) == 0;
    double rolling = grounded ? moving : 0;
    double flank = clamp(pan + FLANK * Math.signum(car.offset()), -1, 1);
    double onKerb = kerbUnder(world.road, car);
    double skid = car.isOffRoad() || !grounded ? 0 : car.appearance.skid();
    engine.follow(car, engines.of(car), loudness, pan, 1, 0);
    wind.set(WIND * loudness * speed * speed / (FAST * FAST), speed, pan);
    jet.set(car.isBoosting() ? 2 * loudness : 0, speed, pan);
    squeal.set(loudness * skid * (1 - WET_HUSH * wet), speed, pan);
    gravel.set(car.isOffRoad() ? rolling * (1 - onKerb / 2) : 0, speed, pan);
    kerb.set(rolling * onKerb, speed, flank);
    scrape.set(
        car.did(Event.SCRAPE) ? moving : 0,
        speed,
        clamp(pan + FLANK * car.appearance.scrape(), -1, 1));
    spray.set(SPRAY * rolling * wet * speed / FAST, speed, pan);
    followEvents(world, car, pan);
  }

  /** How much of a circuit's kerb is under the car, from 0 to 1. */
  private static double kerbUnder(Road road, Car car) {
    double beyond = Math.abs(car.offset()) - road.edge(car.distance(), Side.of(car.offset()));
    if (!road.closed() || beyond < -car.width() / 2) {
      return 0;
    }
    double wide = Trackside.kerb(road, car.distance());
    return beyond - car.width() / 2 < wide ? Math.min(1, wide / FULL_KERB) : 0;
  }

  private void followEvents(World world, Car car, double pan) {
    if (car.impact() > LEAST_IMPACT) {
      cues.play(Cue.IMPACT, Math.min(1, SOFTEST_IMPACT + car.impact() / FULL_IMPACT), pan);
    }
    if (car.did(Event.CRASH)) {
      cues.play(Cue.CRASH, 1, pan);
    }
    if (car.did(Event.LAND)) {
      cues.play(Cue.LAND, Math.min(1, SOFTEST_IMPACT + car.landing() / FULL_LANDING), pan);
    }
    if (car.did(Event.KNOCK)) {
      cues.play(Cue.KNOCK, 1, pan);
    }
    Car passed = car.did(Event.PASS) ? world.ahead(car, car, Double.POSITIVE_INFINITY) : null;
    if (passed != null) {
      cues.play(
          Cue.PASS,
          car.did(Event.CLOSE_PASS) ? 1 : WIDE_PASS,
          clamp((passed.offset() - car.offset()) / PAN_METRES, -WIDEST_PAN, WIDEST_PAN));
    }
  }

  void silence() {
    engine.silence();
    for (int i = 0; i < textures.size(); i++) {
      textures.get(i).silence();
    }
  }

  void addTo(Bus bus) {
    engine.addTo(bus);
    for (int i = 0; i < textures.size(); i++) {
      textures.get(i).addTo(bus);
    }
  }
}
