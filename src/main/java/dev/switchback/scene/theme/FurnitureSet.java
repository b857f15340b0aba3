package dev.switchback.scene.theme;

import dev.switchback.course.Barriers;
import dev.switchback.course.biome.BarrierKind;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Colours;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The pictures of a theme's road furniture. Whatever it leaves out is null.
 *
 * @param wall the wall of a circuit
 * @param parapet the side of a bridge, where the ground is flat
 * @param bridgeRail the side of a bridge, in a scene with land
 * @param divider the wall between the branches of a fork
 */
public record FurnitureSet(
    Map<Fixture, Sprite> fixtures,
    boolean kerbs,
    @Nullable Strip rail,
    @Nullable Strip wall,
    @Nullable Strip parapet,
    @Nullable Strip bridgeRail,
    @Nullable Strip tunnel,
    @Nullable Strip roof,
    @Nullable Strip divider) {
  public static final double TUNNEL_HEIGHT = Barriers.TUNNEL_HEIGHT;

  private static final Sprite STEEL =
      PlainSprites.profile(
          "0 12, ffffffff 20, ffcfd6e4 30, ff7f8aa6 40, ffeef2f8 48, ffb4bdd2 58, ff6a7492 62, 0 90, 4010203a 100");
  private static final Sprite CONCRETE =
      PlainSprites.profile(
          "0 12, ffffffff 24, ffdcdce6 72, ffb4b4c8 90, ff4a4a60 95, 5010203a 100");
  private static final Sprite TILES =
      PlainSprites.profile(
          "ff46508c 14, ff8c98dc 18, ff626eb4 56, ffffa030 61, ffe8f0ff 90, ff3a4070 100");
  private static final Strip RAIL = Strip.plain(STEEL, 1.0, Colours.WHITE, 0xffe2e6f0);

  /** The engine's own. */
  public static final FurnitureSet USUAL =
      new FurnitureSet(
          usualFixtures(),
          true,
          RAIL,
          Strip.plain(CONCRETE, 1.15, Colours.WHITE, 0xffe8404c),
          Strip.plain(CONCRETE, 1.15, Colours.WHITE, 0xffd4d6e2),
          RAIL,
          Strip.plain(TILES, TUNNEL_HEIGHT + 0.1, Colours.WHITE, 0xffd2ccd6),
          Strip.plain(PlainSprites.FLAT, TUNNEL_HEIGHT, 0xff3c4478, 0xffd2ccd6),
          Strip.plain(CONCRETE, 1.0, Colours.WHITE, 0xffffd23c));

  private static Map<Fixture, Sprite> usualFixtures() {
    Map<Fixture, Sprite> fixtures = new EnumMap<>(Fixture.class);
    Stream.of(Fixture.values()).forEach(fixture -> fixtures.put(fixture, fixture.load()));
    return fixtures;
  }

  public @Nullable Sprite get(Fixture fixture) {
    return fixtures.get(fixture);
  }

  public @Nullable Strip strip(BarrierKind kind) {
    return switch (kind) {
      case RAIL -> rail;
      case WALL -> wall;
      case PARAPET -> parapet;
      case BRIDGE_RAIL -> bridgeRail;
      case TUNNEL -> tunnel;
    };
  }

  /**
   * Whether a road's own walls are drawn as its wall, and not its rail. That is so if it has no
   * rail, or has replaced the wall and left the engine's rail.
   */
  public boolean prefersWall() {
    return wall != null && (rail == null || (rail.equals(USUAL.rail) && !wall.equals(USUAL.wall)));
  }

  /** The sprites of all its strips. */
  public Stream<Sprite> stripSprites() {
    return Stream.of(rail, wall, parapet, bridgeRail, tunnel, roof, divider)
        .filter(Objects::nonNull)
        .flatMap(Strip::sprites);
  }
}
