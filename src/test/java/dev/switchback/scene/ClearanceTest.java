package dev.switchback.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.course.Barriers;
import dev.switchback.game.play.Themes;
import dev.switchback.projection.Projector;
import dev.switchback.projection.Quads;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.theme.Fixture;
import dev.switchback.scene.theme.PlainSprites;
import dev.switchback.scene.theme.ThemeData;
import dev.switchback.sim.rules.Rules;
import dev.switchback.support.LandscapeKind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing is drawn through a sign's words or a tunnel's walls, and no sun shines under a roof. */
class ClearanceTest {
  /** Run with {@code -Dseeds=N} to sweep further. */
  private static final int SEEDS = Integer.getInteger("seeds", 1);

  private static final double LENGTH = 4 * LandscapeKind.LEG_METRES;
  private static final int SHADOW = 0x000018;

  private final Themes themes = new Themes();

  private Scene scene(Recipe recipe) {
    Road road = recipe.build();
    return Scene.of(road, themes.along(road, recipe.seed(), Rules.CURRENT), recipe.seed())
        .withLand();
  }

  @ParameterizedTest
  @CsvSource({"tour, 6, L", "grand, 12, RRR"})
  void boardsAndTunnelsAreClear(String method, double width, String route) {
    List<String> faults = new ArrayList<>();
    int boards = 0;
    for (int seed = 4; seed < 4 + SEEDS; seed++) {
      Recipe recipe = Recipe.parse("method = '" + method + "'").withSeed(seed);
      Scene scene = scene(recipe.with("width", width).with("route", route));
      Placements all = new Placements();
      scene.roadside(0, LENGTH, all);
      for (int i = 0; i < all.size(); i++) {
        Placement thing = all.get(i);
        boolean board = thing.glowing() && thing.lift() > 3 && !is(thing, Fixture.LAMP, scene);
        boards += board ? 1 : 0;
        if ((board && isOverlapped(all, i)) || crossesTunnel(scene, thing)) {
          faults.add(
              seed + ": " + thing.height() + " m at " + thing.distance() + ", " + thing.offset());
        }
      }
    }
    assertThat(boards).isGreaterThanOrEqualTo(32 * SEEDS);
    assertThat(faults).isEmpty();
  }

  private static boolean is(Placement thing, Fixture fixture, Scene scene) {
    return thing
        .sprite()
        .equals(((ThemeData) scene.themeAt(thing.distance())).furniture().get(fixture));
  }

  /** Whether something that is about as far away covers part of a board. */
  private static boolean isOverlapped(Placements all, int index) {
    Placement board = all.get(index);
    return IntStream.range(Math.max(0, index - 30), Math.min(all.size(), index + 30))
        .filter(i -> i != index)
        .mapToObj(all::get)
        .filter(other -> !other.lying() && Math.abs(other.distance() - board.distance()) < 0.1)
        .filter(other -> other.glowing() || other.sprite().equals(PlainSprites.FLAT))
        .anyMatch(
            other ->
                2 * Math.abs(other.offset() - board.offset()) < other.width() + board.width()
                    && other.lift() < board.lift() + board.height() - 1e-9
                    && board.lift() < other.lift() + other.height() - 1e-9);
  }

  /** Whether it is partly inside a tunnel and partly outside. */
  private static boolean crossesTunnel(Scene scene, Placement thing) {
    double at = thing.distance();
    if (thing.lying()
        || !scene.road().structure(at).covered()
        || Stream.of(Fixture.PORTAL, Fixture.HILL, Fixture.LAMP, Fixture.PILLAR)
            .anyMatch(fixture -> is(thing, fixture, scene))) {
      return false;
    }
    double wall = scene.barrier(at, Side.of(thing.offset()));
    double bottom = scene.height(at, thing.offset()) - scene.road().height(at) + thing.lift();
    double top = bottom + thing.height();
    double aside = Math.abs(thing.offset());
    return aside - thing.width() / 2 < wall
        && bottom < Barriers.TUNNEL_HEIGHT
        && top > 0
        && (aside + thing.width() / 2 > wall || top > Barriers.TUNNEL_HEIGHT + 1e-9);
  }

  @Test
  void noShadowFallsInATunnel() {
    int outside = 0;
    for (int seed = 4; seed < 5 + SEEDS; seed++) {
      Scene scene = scene(Recipe.tour().withSeed(seed));
      Projector projector = new Projector(scene);
      for (double at = 0; at < LandscapeKind.LEG_METRES; at += 20) {
        boolean roofed = scene.road().structure(at).covered();
        if (roofed || at % 400 == 0) {
          Camera camera = new Camera().distance(at).drawDistance(120);
          Quads quads = projector.project(camera, new Conditions().hour(9), 320, 180).quads();
          for (int i = 0; i < quads.size(); i++) {
            if ((quads.tint(i) & 0xffffff) == SHADOW && !quads.isFacet(i)) {
              double middle = at + (quads.depth(i, 2) + quads.depth(i, 3)) / 2;
              assertThat(scene.road().structure(middle).covered()).as("at %s", middle).isFalse();
              outside++;
            }
          }
        }
      }
    }
    assertThat(outside).isPositive();
  }
}
