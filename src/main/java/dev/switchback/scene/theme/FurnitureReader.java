package dev.switchback.scene.theme;

import dev.switchback.scene.Sprite;
import dev.switchback.support.Colours;
import dev.switchback.support.TomlSection;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a theme's {@code [furniture]}. */
final class FurnitureReader {
  private static final String TABLE = "furniture";

  /** Pixels along a strip's longer side, in a 720p view. */
  private static final int STRIP_SIDE = 512;

  private final TomlSection table;
  private final ThemePictures pictures;

  /** Whether the engine's own furniture stays where the theme names none. */
  private final boolean keepsDefaults;

  private final boolean kerbsColoured;

  private FurnitureReader(TomlSection top, ThemePictures pictures) {
    this.pictures = pictures;
    keepsDefaults = top.section(TABLE).flag("others", true);
    kerbsColoured = top.owns("road") && top.section("road").owns("kerb");
    table =
        top.section(TABLE)
            .allow(
                Stream.concat(
                        Stream.of(
                            "others", "kerb", "rail", "wall", "bridge", "tunnel", "roof", "divider",
                            "cables"),
                        Stream.of(Fixture.values()).map(Fixture::key))
                    .toArray(String[]::new));
  }

  static FurnitureSet read(TomlSection top, ThemePictures pictures) {
    return top.has(TABLE) ? new FurnitureReader(top, pictures).readAll() : FurnitureSet.USUAL;
  }

  private FurnitureSet readAll() {
    FurnitureSet usual = FurnitureSet.USUAL;
    Map<Fixture, Sprite> fixtures = new EnumMap<>(Fixture.class);
    for (Fixture fixture : Fixture.values()) {
      String key = fixture.key();
      if (isReplaced(key)) {
        fixtures.put(fixture, pictures.read(table, key, table.text(key), fixture.side));
      } else if (table.flag(
          key, keepsDefaults && !(fixture == Fixture.POST && isReplaced("rail")))) {
        fixtures.put(fixture, usual.get(fixture));
      }
    }
    Strip rail = strip("rail", usual.rail());
    Strip parapet = strip("bridge", usual.parapet());
    return new FurnitureSet(
        fixtures,
        table.flag("kerb", keepsDefaults || kerbsColoured),
        rail,
        strip("wall", usual.wall()),
        parapet,
        isReplaced("bridge") || parapet == null ? parapet : rail != null ? rail : parapet,
        strip("tunnel", usual.tunnel()),
        strip("roof", usual.roof()),
        strip("divider", usual.divider()));
  }

  private boolean isReplaced(String key) {
    return table.has(key) && !(table.value(key) instanceof Boolean);
  }

  private @Nullable Strip strip(String key, @Nullable Strip usual) {
    if (usual == null || !isReplaced(key)) {
      return table.flag(key, keepsDefaults) ? usual : null;
    }
    if (table.isSection(key)) {
      if (usual.height() >= FurnitureSet.TUNNEL_HEIGHT) {
        throw table.error(key, "takes no height, so give only its file or its colour");
      }
      TomlSection own = table.section(key).allow("file", "height");
      return strip(own, "file", own.number("height", 0.1, 50, usual.height()));
    }
    return strip(table, key, usual.height());
  }

  private Strip strip(TomlSection owner, String key, double height) {
    String text = owner.text(key);
    return text.startsWith("#")
        ? Strip.plain(
            PlainSprites.FLAT, height, ThemeValues.colour(owner, key, text), Colours.WHITE)
        : Strip.of(pictures.read(owner, key, text, STRIP_SIDE), height);
  }
}
