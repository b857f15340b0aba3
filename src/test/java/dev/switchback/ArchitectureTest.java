package dev.switchback;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.switchback.road.RoadBuilder;
import dev.switchback.road.Track;
import dev.switchback.road.built.SampledTrack;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import dev.switchback.scene.layout.SceneLayout;
import dev.switchback.sim.Appearance;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.SimulationOnly;
import dev.switchback.sim.Tally;
import dev.switchback.sim.World;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.time.Clock;
import java.time.InstantSource;
import java.util.Random;
import java.util.TimeZone;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** Holds the table in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter().importPaths("target/classes", "target/game-classes");
  private static final String[] HOSTS = {"dev.switchback.game..", "dev.switchback.cli.."};

  private static final DescribedPredicate<JavaAccess<?>> CLOCK =
      DescribedPredicate.describe(
          "it reads the time or the default time zone",
          access ->
              (access.getTargetOwner().getPackageName().startsWith("java.time")
                      && access.getName().matches("now|dateNow|systemDefault"))
                  || (access.getTargetOwner().isAssignableTo(TimeZone.class)
                      && access.getName().equals("getDefault")));

  /** What {@link Math} may compute differently on another machine, unlike {@link StrictMath}. */
  private static final DescribedPredicate<JavaAccess<?>> INEXACT =
      DescribedPredicate.describe(
          "it is an inexact function of Math",
          access ->
              access.getTargetOwner().isEquivalentTo(Math.class)
                  && access
                      .getName()
                      .matches(
                          "a?(sin|cos|tan)h?|atan2|exp|expm1|log|log10|log1p|pow|cbrt|hypot|random"));

  @Test
  void eachLayerUsesOnlyThoseBelowIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("road")
        .definedBy(
            "dev.switchback.road",
            "dev.switchback.road.shape",
            "dev.switchback.road.built",
            "dev.switchback.road.fork")
        .layer("generators")
        .definedBy("dev.switchback.road.endless", "dev.switchback.road.circuit")
        .layer("io")
        .definedBy(
            "dev.switchback.road.io",
            "dev.switchback.road.files",
            "dev.switchback.road.read",
            "dev.switchback.road.trace")
        .layer("course")
        .definedBy("dev.switchback.course..")
        .layer("raster")
        .definedBy("dev.switchback.raster")
        .layer("scene")
        .definedBy("dev.switchback.scene..")
        .layer("projection")
        .definedBy("dev.switchback.projection..")
        .layer("sprites")
        .definedBy("dev.switchback.sprites")
        .layer("renderers")
        .definedBy("dev.switchback.gl", "dev.switchback.cpu")
        .layer("vehicle")
        .definedBy("dev.switchback.vehicle")
        .layer("kit")
        .definedBy("dev.switchback.kit")
        .layer("sim")
        .definedBy("dev.switchback.sim..")
        .layer("drive")
        .definedBy("dev.switchback.drive..")
        .layer("hosts")
        .definedBy(HOSTS)
        .whereLayer("road")
        .mayNotAccessAnyLayer()
        .whereLayer("raster")
        .mayNotAccessAnyLayer()
        .whereLayer("generators")
        .mayOnlyAccessLayers("road")
        .whereLayer("io")
        .mayOnlyAccessLayers("road", "generators")
        .whereLayer("course")
        .mayOnlyAccessLayers("road")
        .whereLayer("scene")
        .mayOnlyAccessLayers("road", "course", "raster")
        .whereLayer("projection")
        .mayOnlyAccessLayers("road", "course", "scene")
        .whereLayer("sprites")
        .mayOnlyAccessLayers("scene", "projection", "raster")
        .whereLayer("renderers")
        .mayOnlyAccessLayers("road", "scene", "projection", "sprites")
        .whereLayer("vehicle")
        .mayOnlyAccessLayers("scene")
        .whereLayer("kit")
        .mayOnlyAccessLayers("road", "scene", "projection", "raster", "vehicle")
        .whereLayer("sim")
        .mayOnlyAccessLayers("road", "course")
        .whereLayer("drive")
        .mayOnlyAccessLayers("road", "course", "scene", "projection", "kit", "sim")
        .whereLayer("drive")
        .mayOnlyBeAccessedByLayers("hosts")
        .whereLayer("hosts")
        .mayNotBeAccessedByAnyLayer()
        .check(MAIN);
  }

  @Test
  void geometryKnowsNothingOfTheRoadsThatAreBuiltOnIt() {
    noClasses()
        .that()
        .resideInAPackage("..road.shape")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..road.built")
        .check(MAIN);
  }

  /** The exceptions are three sealed types, whose factories make their one implementation. */
  @Test
  void noPackagesDependOnEachOtherInACircle() {
    slices()
        .matching("dev.switchback.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            equivalentTo(Track.class), resideInAnyPackage("..road.shape", "..road.built"))
        .ignoreDependency(RoadBuilder.class, SampledTrack.class)
        .ignoreDependency(Scene.class, SceneLayout.class)
        .ignoreDependency(equivalentTo(Theme.class), resideInAPackage("..scene.theme"))
        .check(MAIN);
  }

  @Test
  void theGameDrawsAndMakesRoadsThroughTheExportedApi() {
    noClasses()
        .that()
        .resideInAnyPackage(HOSTS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..scene.layout",
            "..scene.theme",
            "..scene.land",
            "..road.endless",
            "..road.circuit",
            "..road.read",
            "..road.trace",
            "..raster")
        .check(MAIN);
  }

  @Test
  void onlyTheRendererCallsOpenGlAndOnlyItAndTheRasteriserLoadNatives() {
    noClasses()
        .that()
        .resideOutsideOfPackages(HOSTS)
        .and()
        .resideOutsideOfPackage("..gl")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.lwjgl.opengl")
        .check(MAIN);
    noClasses()
        .that()
        .resideOutsideOfPackages(HOSTS)
        .and()
        .resideOutsideOfPackages("..gl", "..raster")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.lwjgl..")
        .check(MAIN);
  }

  @Test
  void theEngineOpensNoWindowReadsNoClockStartsNoThreadPrintsNothingAndWritesNoFile() {
    noClasses()
        .that()
        .resideOutsideOfPackages(HOSTS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.lwjgl.glfw", "org.lwjgl.openal", "picocli..")
        .orShould()
        .accessTargetWhere(CLOCK)
        .orShould()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(Thread.class, "start")
        .orShould()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(
            Clock.class,
            InstantSource.class,
            Executors.class,
            CompletableFuture.class,
            OutputStream.class,
            Writer.class,
            FileChannel.class,
            Random.class,
            ThreadLocalRandom.class)
        .check(MAIN);
  }

  @Test
  void awtStaysOutOfTheProcess() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "javax.imageio..", "javax.swing..")
        .check(MAIN);
  }

  @Test
  void onlyTheSimulationWritesACar() {
    fields()
        .that()
        .areDeclaredInClassesThat()
        .belongToAnyOf(SimCar.class, Appearance.class, Tally.class)
        .and()
        .arePublic()
        .should()
        .beFinal()
        .check(MAIN);
    noClasses()
        .that()
        .resideInAnyPackage(HOSTS)
        .should()
        .callMethod(World.class, "upset", SimCar.class, double.class, boolean.class)
        .check(MAIN);
    methods()
        .that()
        .areAnnotatedWith(SimulationOnly.class)
        .should()
        .onlyBeCalled()
        .byClassesThat()
        .resideInAnyPackage("..sim", "..sim.session", "..sim.traffic")
        .check(MAIN);
  }

  @Test
  void noStaticFieldCanChange() {
    fields().that().areStatic().should().beFinal().check(MAIN);
  }

  @Test
  void roadsTheSimulationAndTheCpuRendererUseNoFunctionThatDiffersBetweenMachines() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..road..",
            "..course..",
            "..sim..",
            "..scene..",
            "..support..",
            "..cpu",
            "..sprites",
            "..drive..")
        .should()
        .accessTargetWhere(INEXACT)
        .check(MAIN);
  }

  @Test
  void thatRuleSeesCallsAndReferencesWithAnyNumberOfArguments() {
    class Careless {
      double reach(double x, double y) {
        DoubleUnaryOperator root = Math::cbrt;
        return root.applyAsDouble(Math.pow(Math.hypot(x, y), Math.atan2(y, Math.sqrt(x))));
      }
    }
    assertThat(new Careless().reach(1, 0)).isOne();
    assertThat(new ClassFileImporter().importClass(Careless.class).getAccessesFromSelf())
        .filteredOn(INEXACT)
        .extracting(JavaAccess::getName)
        .containsExactlyInAnyOrder("cbrt", "pow", "hypot", "atan2");
  }
}
