package dev.switchback.game.save;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.road.Road;
import dev.switchback.road.built.Fingerprint;
import dev.switchback.road.io.Recipe;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.driver.DriverSkill;
import dev.switchback.sim.driver.LineDriver;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.Rules;
import dev.switchback.sim.session.Ghost;
import dev.switchback.sim.session.Race;
import dev.switchback.sim.session.TimeTrial;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ghosts in the player's folder. */
class GhostsTest {
  private static final Path SAMPLE = Path.of("src/test/resources/v2/lap.ghost");
  private static final GhostFile OLD = GhostFile.load(SAMPLE);
  private static final Road ROAD = Recipe.parse(OLD.recipe()).build();
  private static final GhostFile FAST = drive(DriverSkill.PRO), SLOW = drive(DriverSkill.NOVICE);

  private final List<String> notices = new CopyOnWriteArrayList<>();

  @TempDir Path home;

  private static GhostFile drive(DriverSkill skill) {
    Race race = new Race(ROAD, 1);
    TimeTrial trial =
        new TimeTrial(
            race.world(), race.enter(LineDriver.rival(null, skill, 0), true), Optional::empty);
    while (!race.isOver()) {
      race.step();
      trial.update();
    }
    return new GhostFile(OLD.road(), OLD.recipe(), trial.best());
  }

  private void offer(GhostFile lap) {
    try (Saves saves = new Saves(home, notices::add)) {
      saves.offerGhost(lap, ROAD);
    }
  }

  private Optional<Double> best(Road road) {
    try (Saves saves = new Saves(home, notices::add)) {
      return saves.ghost(OLD.road(), road).join().map(kept -> kept.ghost.seconds);
    }
  }

  /** Keeps the fast lap, changes its file, and returns that. */
  private Path tamper(String pattern, String replacement) throws IOException {
    offer(FAST);
    Path file =
        home.resolve("ghosts")
            .resolve(
                home.resolve("ghosts").toFile().list((folder, name) -> name.endsWith(".ghost"))[0]);
    return Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));
  }

  @Test
  void versionOneIsRulesOneAndBecomesVersionTwoWithNothingLost() throws IOException {
    GhostFile released = GhostFile.load(Path.of("src/test/resources/v1/lap.ghost"));
    assertThat(released.ghost().rules).isEqualTo(Rules.ONE);
    offer(released);
    Path written = home.resolve("ghosts/" + OLD.road() + ".ghost");
    // How the controls deflate depends on the JVM's zlib, so they are compared unpacked.
    assertThat(written).content().startsWith(Files.readString(SAMPLE).split("controls", 2)[0]);
    assertThat(GhostFile.load(written).ghost().controls()).isEqualTo(OLD.ghost().controls());
  }

  @Test
  void aGhostUnderRulesOneIsRacedUntilThereIsANewOneAndIsThenKept() {
    offer(OLD);
    assertThat(best(ROAD)).contains(OLD.ghost().seconds);
    offer(SLOW);
    assertThat(best(ROAD)).contains(SLOW.ghost().seconds);
    assertThat(home.resolve("ghosts/" + OLD.road() + ".ghost")).exists();
  }

  @Test
  void onlyAFasterGhostReplacesTheOneThatIsKept() {
    offer(SLOW);
    assertThat(best(ROAD)).contains(SLOW.ghost().seconds);
    offer(FAST);
    offer(SLOW);
    assertThat(best(ROAD)).contains(FAST.ghost().seconds);
    assertThat(notices).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "seconds = .*, seconds = 1.5, true",
    "seconds = .*, seconds = 1.5, false",
    "grip = .*, grip = 0.1, true"
  })
  void aGhostThatDoesNotReplayIsSetAsideWholeAndDoesNotBlockASlowerOne(
      String pattern, String replacement, boolean askedForFirst) throws IOException {
    Path file = tamper(pattern, replacement);
    String text = Files.readString(file);
    if (askedForFirst) {
      assertThat(best(ROAD)).isEmpty();
    }
    offer(SLOW);
    assertThat(best(ROAD)).contains(SLOW.ghost().seconds);
    assertThat(Path.of(file + ".damaged")).hasContent(text);
    assertThat(notices)
        .singleElement()
        .asString()
        .contains("set aside as " + file.getFileName() + ".damaged", "does not replay");
  }

  @ParameterizedTest
  @CsvSource({"version = 2, version = 3", "rules = .*, rules = 99"})
  void aGhostOfALaterReleaseIsLeftAloneAndTheNewOneHoldsInMemory(String pattern, String replacement)
      throws IOException {
    Path file = tamper(pattern, replacement);
    String text = Files.readString(file);
    try (Saves saves = new Saves(home, notices::add)) {
      assertThat(saves.ghost(OLD.road(), ROAD).join()).isEmpty();
      saves.offerGhost(SLOW, ROAD);
      assertThat(saves.ghost(OLD.road(), ROAD).join().orElseThrow().ghost).isSameAs(SLOW.ghost());
    }
    assertThat(file).hasContent(text);
    assertThat(notices).singleElement().asString().contains("newer");
  }

  @Test
  void aGhostIsNeverReplayedOnTheThreadThatAsks() {
    Set<Thread> replayers = ConcurrentHashMap.newKeySet();
    Road watched =
        (Road)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Road.class},
                (proxy, method, arguments) -> {
                  replayers.add(Thread.currentThread());
                  return method.invoke(ROAD, arguments);
                });
    offer(FAST);
    assertThat(best(watched)).isPresent();
    assertThat(replayers).isNotEmpty().doesNotContain(Thread.currentThread());
  }

  @Test
  void addingATunnelLosesNeitherRoadsGhost() {
    String pieces =
        "version = 1\nmethod = \"pieces\"\nclosed = false\npieces = [{ straight = 100 }, { straight = 300, structure = \"%s\" }]";
    assertEachKeepsItsGhost(
        Recipe.parse(pieces.formatted("none")).build(),
        Recipe.parse(pieces.formatted("tunnel")).build());
  }

  @Test
  void changingTheSectorsLosesNeitherRoadsGhost() throws IOException {
    Recipe lane = Recipe.load(Files.writeString(home.resolve("lane.csv"), "0,0\n0,200\n5,400\n"));
    assertEachKeepsItsGhost(lane.build(), lane.with("sectors", 7).build());
  }

  private void assertEachKeepsItsGhost(Road open, Road edited) {
    String fingerprint = Fingerprint.of(open);
    assertThat(Fingerprint.of(edited)).isEqualTo(fingerprint);
    Ghost wide = lapAt(open, 10);
    Ghost tidy = lapAt(edited, 0);

    try (Saves saves = new Saves(home, notices::add)) {
      saves.offerGhost(new GhostFile(fingerprint, "", wide), open);
      saves.ghost(fingerprint, edited).join();
      saves.offerGhost(new GhostFile(fingerprint, "", tidy), edited);
      assertThat(saves.ghost(fingerprint, open).join().map(kept -> kept.ghost.seconds))
          .contains(wide.seconds);
      assertThat(saves.ghost(fingerprint, edited).join().map(kept -> kept.ghost.seconds))
          .contains(tidy.seconds);
    }
    assertThat(notices).isEmpty();
  }

  @Test
  void aGhostUnderTheNameThatEarlierReleasesGaveIsRacedUntilBeatenAndNeverSetAside()
      throws IOException {
    Path file =
        Files.createDirectories(home.resolve("ghosts")).resolve(OLD.road() + "-rules2.ghost");
    Files.writeString(file, "version = 2\n" + new GhostFormat().write(SLOW));
    assertThat(best(distance -> 0)).isEmpty();
    assertThat(best(ROAD)).contains(SLOW.ghost().seconds);
    offer(FAST);
    assertThat(best(ROAD)).contains(FAST.ghost().seconds);
    assertThat(file).exists();
    assertThat(notices).isEmpty();
  }

  /** A lap that keeps so many metres right of the centre line. */
  private static Ghost lapAt(Road road, double offset) {
    SimCar driven = new SimCar(CarType.COMET);
    driven.handTo(
        (world, car) -> car.controls.set(0.1 * (offset - car.offset()) - 4 * car.heading(), 1));
    Race race = new Race(road, 1);
    TimeTrial trial = new TimeTrial(race.world(), race.enter(driven, true), Optional::empty);
    while (!race.isOver()) {
      race.step();
      trial.update();
    }
    return trial.best();
  }
}
