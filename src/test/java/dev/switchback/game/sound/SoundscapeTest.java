package dev.switchback.game.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.switchback.game.sound.dsp.Bus;
import dev.switchback.game.sound.dsp.MusicPlayback;
import dev.switchback.road.Road;
import dev.switchback.road.Structure;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Weather;
import dev.switchback.sim.PosedCar;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.SimEvent;
import dev.switchback.sim.Stunts;
import dev.switchback.sim.World;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.TrafficKind;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SoundscapeTest {
  private static final double SPEED_OF_SOUND = 343;
  private static final double OPEN = 500;
  private static final double TUNNEL = 1000;

  /** A circle 12 m wide with kerbs all round, and a tunnel. */
  private record Ring(boolean closed) implements Road {
    @Override
    public double heading(double distance) {
      return distance / 240;
    }

    @Override
    public double length() {
      return 2 * Math.PI * 240;
    }

    @Override
    public Structure structure(double distance) {
      return Math.abs(distance - TUNNEL) < 100 ? Structure.TUNNEL : Structure.NONE;
    }
  }

  private final EngineSounds engines = new EngineSounds();
  private final Soundscape soundscape = new Soundscape();

  private static AudioScene among(SimCar player, SimCar... others) {
    World world = new World(new Ring(true));
    world.add(player);
    List.of(others).forEach(world::add);
    return new AudioScene(world, new Conditions(), List.of(player));
  }

  private static SimCar comet(double distance, double offset, double speed) {
    return SimCar.at(CarType.COMET, 0, distance, offset, speed);
  }

  private static Wave record(Consumer<Bus> source, double seconds) {
    MusicPlayback endless =
        bus -> {
          source.accept(bus);
          return true;
        };
    return Wave.of(endless, seconds + 0.01).between(0, seconds);
  }

  /** Half a second, once every glide has settled. */
  private static Wave settled(Consumer<Bus> source) {
    return record(source, 1).between(0.5, 1);
  }

  /** Lets the last sounds die away, and follows one step. */
  private void follow(AudioScene sources) {
    soundscape.silence();
    while (record(soundscape::render, 0.2).peak() > 1e-4) {
      soundscape.silence();
    }
    soundscape.follow(sources);
  }

  private Wave hear(AudioScene sources) {
    follow(sources);
    return settled(soundscape::render);
  }

  private Wave hearNearby(AudioScene sources) {
    NearbyCars nearby = new NearbyCars(engines, soundscape.signals.another());
    nearby.follow(sources);
    return settled(nearby::addTo);
  }

  private double firing(SimCar car) {
    EngineSound engine = engines.of(car);
    return engine.gearing() * Gearbox.revs(car) / 60 * engine.cylinders() / 2;
  }

  /** The mean amplitude in a band. */
  private static double noise(Wave wave, int from, int to) {
    return IntStream.range(0, 30)
        .mapToDouble(i -> wave.amplitude(from + (to - from) * i / 30.0))
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @EnumSource(CarType.class)
  void anEngineSoundsItsFiringNoteAndIsAsLoudAsTheOthers(CarType type) {
    SimCar car = SimCar.at(type, 0, OPEN, 0, 0.5 * type.topSpeed);
    car.controls.set(0, 1);
    Wave wave = hear(among(car));
    assertThat(wave.pitch(0.7 * firing(car), 1.3 * firing(car)))
        .isCloseTo(firing(car), withinPercentage(0.5));
    assertThat(wave.loudness()).isBetween(-26.0, -20.0);
  }

  @Test
  void noTwoCarsHaveTheSameEngine() {
    for (CarType one : CarType.ALL) {
      for (CarType other : CarType.ALL.subList(0, CarType.ALL.indexOf(one))) {
        EngineSound first = engines.of(new SimCar(one)), second = engines.of(new SimCar(other));
        double semitones = 12 * Math.log(first.gearing() / second.gearing()) / Math.log(2);
        assertThat(first.cylinders() != second.cylinders() || Math.abs(semitones) > 1)
            .as("%s and %s differ in cylinders or by a semitone", one, other)
            .isTrue();
      }
    }
  }

  @Test
  void theRevsDropAtAChangeOfGearWhichDoesNotHunt() {
    SimCar before = comet(0, 0, 29), after = comet(0, 0, 31);
    assertThat(Gearbox.revs(before)).isGreaterThan(Gearbox.revs(comet(0, 0, 20)));
    assertThat(Gearbox.revs(after)).isLessThan(0.8 * Gearbox.revs(before));
    assertThat(Gearbox.gear(before, Gearbox.gear(after))).isEqualTo(Gearbox.gear(after));
    assertThat(Gearbox.gear(comet(0, 0, 26), Gearbox.gear(after))).isEqualTo(Gearbox.gear(before));
  }

  @ParameterizedTest
  @CsvSource({
    "0, -20, 0, 55",
    "0, 20, 0, 55",
    "70, 20, 0, 25",
    "70, -20, 0, 25",
    "55, 9, 0, 55",
    "20, 4, 3, 55",
    "20, 0, 3, 55"
  })
  void aNearbyCarIsShiftedByDopplersRatio(double mine, double ahead, double aside, double its) {
    SimCar other = comet(OPEN + ahead, aside, its);
    double cosine = ahead / Math.hypot(ahead, aside);
    double expected =
        firing(other) * (SPEED_OF_SOUND + mine * cosine) / (SPEED_OF_SOUND + its * cosine);
    Wave wave = hearNearby(among(comet(OPEN, 0, mine), other));
    assertThat(wave.pitch(0.75 * firing(other), 1.25 * firing(other)))
        .isCloseTo(expected, withinPercentage(0.3));
  }

  @Test
  void aNearbyCarIsPannedAtConstantPowerAndHalvedAtTwiceTheDistance() {
    Wave ahead = hearNearby(among(comet(OPEN, 0, 40), comet(OPEN + 10, 0, 40)));
    Wave aside = hearNearby(among(comet(OPEN, 0, 40), comet(OPEN + 8, 6, 40)));
    Wave further = hearNearby(among(comet(OPEN, 0, 40), comet(OPEN + 20, 0, 40)));
    assertThat(ahead.level()).isCloseTo(ahead.swapped().level(), withinPercentage(0.1));
    assertThat(aside.swapped().level() / aside.level())
        .isCloseTo(
            Math.tan(Math.PI / 4 * (1 + 0.6 * Spatialiser.WIDEST_PAN)), withinPercentage(0.1));
    assertThat(Math.hypot(aside.level(), aside.swapped().level()))
        .isCloseTo(Math.sqrt(2) * ahead.level(), withinPercentage(0.1));
    assertThat(further.level()).isCloseTo(ahead.level() / 2, withinPercentage(0.1));
    assertThat(hearNearby(among(comet(OPEN, 0, 40), comet(OPEN + 111, 0, 40))).peak()).isZero();
  }

  @Test
  void aLorryIsDeeperThanAHatchbackAndNeitherDrownsThePlayer() {
    double[] pitches = new double[2];
    for (int i = 0; i < 2; i++) {
      PosedCar traffic = new PosedCar(CarType.COMET, 0);
      traffic.become(i == 0 ? TrafficKind.LORRY : TrafficKind.HATCHBACK);
      Wave wave = hearNearby(among(comet(OPEN, 0, 30), traffic.pose(OPEN, 3, 30, 0)));
      assertThat(wave.loudness()).isBetween(-33.0, -24.0);
      pitches[i] = wave.pitch(40, 240);
    }
    assertThat(pitches[0]).isLessThan(0.8 * pitches[1]);
  }

  @Test
  void inAPackTheNearestCarIsHeardThoughItCameLast() {
    SimCar[] pack =
        IntStream.range(0, 12).mapToObj(i -> comet(OPEN + 90 - i, 0, 40)).toArray(SimCar[]::new);
    pack[11] = SimCar.at(CarType.VIXEN, 0, OPEN + 6, 0, 40);
    Wave wave = hearNearby(among(comet(OPEN, 0, 40), pack));
    assertThat(wave.pitch(200, 400)).isCloseTo(firing(pack[11]), within(1.0));
  }

  @ParameterizedTest
  @CsvSource({"10", "15.6", "24"})
  void aTunnelsFirstEchoComesOnceSoundHasGoneItsWidth(double width) {
    TunnelEcho tunnel = new TunnelEcho();
    tunnel.enter(width);
    record(tunnel::echo, 0.3);
    boolean[] clapped = {false};
    Wave wave =
        record(
            bus -> {
              bus.left[0] = clapped[0] ? 0 : 1;
              clapped[0] = true;
              tunnel.echo(bus);
            },
            0.5);
    int loudest =
        IntStream.range(1, wave.left.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> wave.left[i]))
            .orElseThrow();
    assertThat((double) loudest / Mixer.RATE).isCloseTo(width / SPEED_OF_SOUND, within(0.0002));
    assertThat(wave.between(0.4, 0.5).level()).isGreaterThan(1e-5);
  }

  @Test
  void onlyATunnelRingsOnAfterTheEngineStops() {
    double[] after = new double[2];
    for (int i = 0; i < 2; i++) {
      hear(among(comet(i == 0 ? OPEN : TUNNEL, 0, 10)));
      soundscape.silence();
      after[i] = record(soundscape::render, 0.6).between(0.4, 0.6).level();
    }
    assertThat(after[1]).isGreaterThan(1e-3).isGreaterThan(30 * after[0]);
  }

  @Test
  void rainIsHeardButNotUnderARoof() {
    double dry = noise(hear(among(comet(OPEN, 0, 0))), 4000, 7000);
    AudioScene open = among(comet(OPEN, 0, 0)), covered = among(comet(TUNNEL, 0, 0));
    open.conditions().weather(Weather.RAIN, 1);
    covered.conditions().weather(Weather.RAIN, 1);
    assertThat(noise(hear(open), 4000, 7000)).isGreaterThan(10 * dry);
    assertThat(noise(hear(covered), 4000, 7000)).isLessThan(2 * dry);
  }

  /** The floor is what lies half way between the lines of the engine's spectrum. */
  @ParameterizedTest
  @CsvSource({"COMET", "VIXEN", "BRUTE"})
  void inAWetRaceTheEnginesNoteStandsClearOfTheNoise(CarType type) {
    SimCar car = SimCar.at(type, 0, OPEN, 0, 55);
    car.controls.set(0, 1);
    AudioScene race = among(car, comet(OPEN + 9, 3, 51), comet(OPEN - 12, -2, 47));
    race.conditions().weather(Weather.RAIN, 1);
    Wave wave = hear(race);
    double note = firing(car);
    double spacing = note / engines.of(car).cylinders();
    double decibels = 0;
    for (int harmonic = 1; harmonic <= 8; harmonic++) {
      double floor = 0;
      for (double lines = -3.5; lines < 4; lines++) {
        floor += wave.amplitude(harmonic * note + lines * spacing) / 8;
      }
      decibels += 20 * Math.log10(wave.amplitude(harmonic * note) / floor) / 8;
    }
    assertThat(decibels).as("the mean of eight harmonics over the floor").isGreaterThan(25);
    assertThat(wave.flatness(100, 8000)).isLessThan(0.04);
  }

  @Test
  void aCircuitsKerbThumpsOnceARidgeOnItsOwnSide() {
    double speed = 37, third = 3 * speed / RoadNoise.RIDGE;
    SimCar onKerb = comet(OPEN, -5.6, speed);
    Wave wave = hear(among(onKerb));
    assertThat(wave.pitch(third - 15, third + 15)).isCloseTo(third, within(0.5));
    assertThat(wave.amplitude(third)).isGreaterThan(2 * wave.swapped().amplitude(third));
    AudioScene publicRoad =
        new AudioScene(new World(new Ring(false)), new Conditions(), List.of(onKerb));
    for (AudioScene smooth : List.of(among(comet(OPEN, -4.5, speed)), publicRoad)) {
      assertThat(hear(smooth).amplitude(third)).isLessThan(wave.amplitude(third) / 5);
    }
  }

  @Test
  void theCrowdIsHeardByTheStandsAndCheersAFinish() {
    double away = noise(hear(among(comet(OPEN, 0, 0))), 1100, 1500);
    double beside = noise(hear(among(comet(0, 0, 0))), 1100, 1500);
    double cheering =
        noise(hear(among(Stunts.meet(comet(0, 0, 0), 0, SimEvent.FINISH))), 1100, 1500);
    assertThat(beside).isGreaterThan(4 * away);
    assertThat(cheering).isGreaterThan(2 * beside);
  }

  /** The level of the first quarter of a second. */
  private double onset(AudioScene sources) {
    follow(sources);
    return record(soundscape::render, 0.25).level();
  }

  @ParameterizedTest
  @EnumSource(names = {"HIT_WALL", "LAND", "CRASH", "SCRAPE", "KNOCK"})
  void whatACarMeetsIsHeardOverItsEngine(SimEvent event) {
    assertThat(onset(among(Stunts.meet(comet(OPEN, 0, 30), 10, event))))
        .isGreaterThan(1.5 * onset(among(comet(OPEN, 0, 30))));
  }

  @Test
  void aHarderLandingIsLouderAndARivalsCrashIsHeardOnItsSide() {
    assertThat(onset(among(Stunts.meet(comet(OPEN, 0, 30), 6, SimEvent.LAND))))
        .isGreaterThan(1.5 * onset(among(Stunts.meet(comet(OPEN, 0, 30), 2, SimEvent.LAND))));
    follow(among(comet(OPEN, 0, 0), Stunts.meet(comet(OPEN + 3, -5, 0), 0, SimEvent.CRASH)));
    Wave wave = record(soundscape::render, 0.25);
    assertThat(wave.level()).isGreaterThan(0.1).isGreaterThan(2 * wave.swapped().level());
  }

  @Test
  void inTheAirTheEngineRacesAndTheKerbFallsSilent() {
    SimCar car = comet(OPEN, -5.6, 37);
    car.controls.set(0, 1);
    double onGround = hear(among(car)).amplitude(3 * 37);
    SimCar flying = Stunts.lift(comet(OPEN, -5.6, 37), 1);
    flying.controls.set(0, 1);
    Wave wave = hear(among(flying));
    assertThat(wave.amplitude(3 * 37)).isLessThan(onGround / 5);
    assertThat(wave.pitch(0.8 * firing(car), 1.3 * firing(car))).isGreaterThan(1.1 * firing(car));
  }

  @Test
  void twoPlayersAreHeardToEitherSide() {
    SimCar first = comet(OPEN, 0, 25), second = SimCar.at(CarType.BRUTE, 0, OPEN, 3, 45);
    Wave wave =
        hear(
            new AudioScene(among(first, second).world(), new Conditions(), List.of(first, second)));
    assertThat(wave.amplitude(firing(first)))
        .isGreaterThan(1.5 * wave.swapped().amplitude(firing(first)));
    assertThat(wave.swapped().amplitude(firing(second)))
        .isGreaterThan(1.5 * wave.amplitude(firing(second)));
  }
}
