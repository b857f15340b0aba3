package dev.switchback.game;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.free.FreeDriving;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.RecipeSource;
import dev.switchback.road.io.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

class ReloaderTest extends GameTestBase {
  @Test
  void anUnforeseenFailureIsReportedAndTheNextSaveIsStillTakenUp() throws IOException {
    Path file = save(1);
    game.play(
        FreeDriving.on(
            RecipeSource.load(file, ReloaderTest::failOnSeed22, note -> {}), Look.USUAL));
    save(22);
    await(() -> !notices.isEmpty());
    assertThat(notices).singleElement().asString().contains("Not reloaded", "out of order");
    save(333);
    await(() -> game.mode().course().recipe().seed() == 333);
    assertThat(game.mode().course().recipe().seed()).isEqualTo(333);
  }

  private static Recipe failOnSeed22(Recipe recipe) {
    if (recipe.seed() == 22) {
      throw new IllegalStateException("out of order");
    }
    return recipe;
  }

  private Path save(int seed) throws IOException {
    return Files.writeString(
        home.resolve("road.toml"), "version = 1\nmethod = \"endless\"\nseed = " + seed);
  }

  private void await(BooleanSupplier done) {
    for (int tries = 0; tries < 200 && !done.getAsBoolean(); tries++) {
      frames(1);
      LockSupport.parkNanos(50_000_000);
    }
  }
}
