package dev.switchback.course.biome;

import java.util.List;

/**
 * The part of a landscape that is found at one height, such as a mountain's scree without its
 * meadows and woods.
 *
 * @param lands a place is in the belt if the name of its land on either side starts with one of
 *     these; with none, every place is
 * @param absent the props that do not stand in it; "fir" also means "fir_slim"
 * @param inland whether places by the water are left out
 */
public record Belt(List<String> lands, List<String> absent, boolean inland) {
  public static final Belt WHOLE = new Belt(List.of(), List.of(), false);

  /** Those of a biome's places that are in the belt; all of them, if none is. */
  List<Biome.Place> placesOf(Biome biome) {
    List<Biome.Place> within = biome.places().stream().filter(this::holds).toList();
    return within.isEmpty() ? biome.places() : within;
  }

  private boolean holds(Biome.Place place) {
    return !(inland && (place.left().wet() || place.right().wet()))
        && (lands.isEmpty()
            || lands.stream()
                .anyMatch(
                    land ->
                        place.left().name().startsWith(land)
                            || place.right().name().startsWith(land)));
  }

  public boolean holds(Biome.Prop prop) {
    for (int i = 0; i < absent.size(); i++) {
      String name = prop.name();
      String kind = absent.get(i);
      if (name.startsWith(kind)
          && (name.length() == kind.length() || name.charAt(kind.length()) == '_')) {
        return false;
      }
    }
    return true;
  }
}
