package dev.switchback.scene.layout;

import static dev.switchback.scene.theme.Fixture.*;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forks;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.theme.Fixture;
import dev.switchback.scene.theme.PlainSprites;
import dev.switchback.scene.theme.ThemeData;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Lists the sprites that a stretch of a scene can show. */
final class SceneSprites {
  private static final List<Fixture> ANYWHERE =
      List.of(
          CLOUD_1,
          CLOUD_2,
          CLOUD_3,
          SUN,
          MOON,
          CHEVRON,
          BEND,
          HAIRPIN,
          CHECKPOINT,
          PYLON,
          PORTAL,
          HILL,
          LAMP);
  private static final List<Fixture> ON_LAPS = List.of(GRANDSTAND, FLOODLIGHT, FLAG, DECK);
  private static final List<Fixture> OFF_LAPS = List.of(POST, TWO_WAY, HATCHING, KEEP_RIGHT);
  private static final List<Fixture> WITH_LAND =
      List.of(PATCH_1, PATCH_2, CRACKS, SKID_1, SKID_2, PIER, GRID, POST, Fixture.HAIRPIN_BOARD);

  private SceneSprites() {}

  static List<Sprite> between(SceneLayout scene, double from, double to) {
    Road road = scene.road();
    boolean hasLand = scene.hasLand();
    List<Sprite> sprites = new ArrayList<>(PlainSprites.ALL);
    double fork = road.nextFork(from);
    if (fork <= to) {
      sprites.add(scene.themes().beyond(fork, Side.LEFT).sign());
      sprites.add(scene.themes().beyond(fork, Side.RIGHT).sign());
    }
    boolean flatInParts = road.nextFork(from - Forks.FLAT_AFTER) <= to + Forks.FLAT_BEFORE;
    for (ThemeData theme : scene.themes().between(from, to)) {
      fixtures(road, hasLand, from, to).stream()
          .map(theme.furniture()::get)
          .filter(Objects::nonNull)
          .forEach(sprites::add);
      theme.furniture().stripSprites().forEach(sprites::add);
      theme.layers().forEach(layer -> sprites.add(layer.sprite()));
      sprites.addAll(theme.sprites(hasLand));
      if (hasLand) {
        theme.decorations().sprites().forEach(sprites::add);
        if (theme.biome().gallery() != null) {
          Stream.ofNullable(theme.furniture().get(Fixture.PILLAR)).forEach(sprites::add);
        }
      }
      if (hasLand && flatInParts) {
        sprites.addAll(theme.sprites(false));
      }
    }
    return sprites.stream()
        .flatMap(sprite -> Stream.concat(Stream.of(sprite), Stream.ofNullable(sprite.lights())))
        .distinct()
        .toList();
  }

  private static List<Fixture> fixtures(Road road, boolean hasLand, double from, double to) {
    List<Fixture> fixtures = new ArrayList<>(ANYWHERE);
    fixtures.addAll(road.closed() ? ON_LAPS : OFF_LAPS);
    if (hasLand) {
      fixtures.addAll(WITH_LAND);
    }
    if (road.closed() || from <= 0) {
      fixtures.add(START);
    }
    if (!road.closed() && Double.isFinite(road.length())) {
      fixtures.addAll(List.of(FINISH, DECK));
    }
    if (road.nextFork(from) <= to) {
      fixtures.addAll(List.of(FORK_NOSE, FORK_ARROW));
    }
    return fixtures;
  }
}
