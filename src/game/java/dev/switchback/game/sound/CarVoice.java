package dev.switchback.game.sound;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.course.Trackside;
import dev.switchback.game.sound.dsp.Bus;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.SimEvent;
import dev.switchback.sim.World;
import java.util.List;

/** A player's own car: its engine, its tyres on whatever they are on, and what it hits. */
final class CarVoice {
  /** Metres a second at which the wind and the spray reach full loudness. */
  private static final double FULL_WIND_SPEED = 85;

  /** Metres a second at which gravel, kerbs and scrapes reach full loudness. */
  private static final double FULL_SURFACE_SPEED = 20;

  /** The least closing speed that is heard, in metres a second. */
  private static final double MIN_IMPACT_SPEED = 1;

  /** The closing speed that adds 1 to an impact's gain, in metres a second. */
  private static final double FULL_IMPACT_SPEED = 20;

  /** The falling speed that adds 1 to a landing's gain, in metres a second. */
  private static final double FULL_LANDING_SPEED = 7;

  private static final double MIN_IMPACT_GAIN = 0.2;
  private static final double WIDE_PASS_GAIN = 0.4;

  /** Metres to the side at which a passed car's pan would be 1. */
  private static final double PASS_METRES_A_PAN = 4;

  private static final double WIDEST_PASS_PAN = 0.8;

  /** The pan of a kerb or a wall, towards the side that it is on. */
  private static final double SIDE_PAN = 0.5;

  /** A kerb that is narrower than this is quieter. */
  private static final double FULL_KERB_METRES = 0.5;

  /** The share of the squeal that a wet road takes away. */
  private static final double WET_SQUEAL_LOSS = 0.6;

  /** Low enough not to mask the engine's note, as is the spray's. */
  private static final double WIND_GAIN = 0.55;

  private static final double SPRAY_GAIN = 0.3;
  private static final double SPRAY_HERTZ = 5000;
  private static final double BOOST_JET_HERTZ = 1800;

  private final EngineSounds engineSounds;
  private final CuePlayer cues;
  private final EngineVoice engine;
  private final ContinuousSound wind, squeal, gravel, kerb, scrape, spray, jet;
  private final List<ContinuousSound> noises;

  CarVoice(EngineSounds engineSounds, CuePlayer cues, long seed) {
    this.engineSounds = engineSounds;
    this.cues = cues;
    engine = new EngineVoice(seed);
    wind = new RoadNoise.Wind(seed + 1);
    squeal = new RoadNoise.Squeal(seed + 2);
    gravel = new RoadNoise.Gravel(seed + 3);
    kerb = new RoadNoise.Kerb(seed + 4);
    scrape = new RoadNoise.Scrape(seed + 5);
    spray = new RoadNoise.Hiss(SPRAY_HERTZ, seed + 6);
    jet = new RoadNoise.Hiss(BOOST_JET_HERTZ, seed + 7);
    noises = List.of(wind, squeal, gravel, kerb, scrape, spray, jet);
  }

  /** Follows a step. The road's wetness runs from 0 to 1. */
  void follow(World world, SimCar car, double wet, double loudness, double pan) {
    double speed = Math.abs(car.speed());
    double moving = loudness * Math.min(1, speed / FULL_SURFACE_SPEED);
    boolean grounded = !car.flight.isAirborne() && car.crash.liftAt(1) == 0;
    double rolling = grounded ? moving : 0;
    double sidePan = clamp(pan + SIDE_PAN * Math.signum(car.offset()), -1, 1);
    double onKerb = kerbUnder(world.road, car);
    double skid = car.isOffRoad() || !grounded ? 0 : car.appearance.skid();
    engine.follow(car, engineSounds.of(car), loudness, pan, 1, 0);
    wind.set(
        WIND_GAIN * loudness * speed * speed / (FULL_WIND_SPEED * FULL_WIND_SPEED), speed, pan);
    jet.set(car.isBoosting() ? 2 * loudness : 0, speed, pan);
    squeal.set(loudness * skid * (1 - WET_SQUEAL_LOSS * wet), speed, pan);
    gravel.set(car.isOffRoad() ? rolling * (1 - onKerb / 2) : 0, speed, pan);
    kerb.set(rolling * onKerb, speed, sidePan);
    scrape.set(
        car.did(SimEvent.SCRAPE) ? moving : 0,
        speed,
        clamp(pan + SIDE_PAN * car.appearance.scrape(), -1, 1));
    spray.set(SPRAY_GAIN * rolling * wet * speed / FULL_WIND_SPEED, speed, pan);
    followEvents(world, car, pan);
  }

  /** How much of a circuit's kerb is under the car, from 0 to 1. */
  private static double kerbUnder(Road road, SimCar car) {
    double beyond = Math.abs(car.offset()) - road.edge(car.distance(), Side.of(car.offset()));
    if (!road.closed() || beyond < -car.width() / 2) {
      return 0;
    }
    double wide = Trackside.kerb(road, car.distance());
    return beyond - car.width() / 2 < wide ? Math.min(1, wide / FULL_KERB_METRES) : 0;
  }

  private void followEvents(World world, SimCar car, double pan) {
    if (car.impact() > MIN_IMPACT_SPEED) {
      cues.play(Cue.IMPACT, Math.min(1, MIN_IMPACT_GAIN + car.impact() / FULL_IMPACT_SPEED), pan);
    }
    if (car.did(SimEvent.CRASH)) {
      cues.play(Cue.CRASH, 1, pan);
    }
    if (car.did(SimEvent.LAND)) {
      cues.play(Cue.LAND, Math.min(1, MIN_IMPACT_GAIN + car.landing() / FULL_LANDING_SPEED), pan);
    }
    if (car.did(SimEvent.KNOCK)) {
      cues.play(Cue.KNOCK, 1, pan);
    }
    SimCar passed = car.did(SimEvent.PASS) ? world.ahead(car, car, Double.POSITIVE_INFINITY) : null;
    if (passed != null) {
      cues.play(
          Cue.PASS,
          car.did(SimEvent.CLOSE_PASS) ? 1 : WIDE_PASS_GAIN,
          clamp(
              (passed.offset() - car.offset()) / PASS_METRES_A_PAN,
              -WIDEST_PASS_PAN,
              WIDEST_PASS_PAN));
    }
  }

  void silence() {
    engine.silence();
    for (int i = 0; i < noises.size(); i++) {
      noises.get(i).silence();
    }
  }

  void addTo(Bus bus) {
    engine.addTo(bus);
    for (int i = 0; i < noises.size(); i++) {
      noises.get(i).addTo(bus);
    }
  }
}
