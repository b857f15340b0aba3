package dev.switchback.scene.theme;

import dev.switchback.course.biome.Furnishing;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Assets;
import dev.switchback.support.Words;

/**
 * The pictures that the engine sets out by itself. A theme can replace each, or leave it out, under
 * its name in {@code [furniture]}.
 */
public enum Fixture {
  CHEVRON(256),
  BEND(320),
  HAIRPIN(320),
  HAIRPIN_BOARD(200),
  TWO_WAY(320),
  HATCHING(256),
  KEEP_RIGHT(256),
  POST(128),
  START(900),
  CHECKPOINT(900),
  FINISH(900),
  GRANDSTAND(640),
  FLOODLIGHT(512),
  FLAG(320),
  GRID(128),
  PYLON(720),
  PIER(320),
  PORTAL(900),
  HILL(1600),
  DECK(2000),
  LAMP(160),
  PILLAR(320),
  FORK_NOSE(320),
  FORK_ARROW(160),
  PATCH_1(256),
  PATCH_2(256),
  CRACKS(320),
  SKID_1(512),
  SKID_2(512),
  CLOUD_1(320),
  CLOUD_2(320),
  CLOUD_3(320),
  MOON(96),
  SUN(96);

  /** Pixels along its longer side in a 720p view. */
  final int side;

  Fixture(int side) {
    this.side = side;
  }

  /** The picture for a piece of the course's furniture. A fork's posts carry its arrows. */
  public static Fixture of(Furnishing piece) {
    return piece == Furnishing.FORK_POST ? FORK_ARROW : valueOf(piece.name());
  }

  String key() {
    return Words.lower(this);
  }

  /** Reads the engine's own picture. */
  Sprite load() {
    String name = key().replace('_', '-');
    return this == SUN
        ? PlainSprites.DISC
        : Sprite.decode(name, Assets.bytes("assets/kit/" + name + ".svg"), side);
  }
}
