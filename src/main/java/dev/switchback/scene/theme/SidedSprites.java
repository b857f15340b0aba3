package dev.switchback.scene.theme;

import dev.switchback.scene.Sprite;
import dev.switchback.scene.theme.ThemeData.Mirror;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * The sprites that point towards or along the road, such as a lamp that reaches over it. They keep
 * their direction in a flipped view. Any other sprite may have lettering, so it is reversed to stay
 * readable.
 */
public final class SidedSprites {
  private static final List<Fixture> LETTERED =
      List.of(Fixture.START, Fixture.CHECKPOINT, Fixture.FINISH, Fixture.PYLON);

  private final Set<ThemeData> known = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Sprite> sided = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Adds a theme's sprites, unless they have been added already. */
  public void add(ThemeData theme) {
    if (!known.add(theme)) {
      return;
    }
    theme.props().values().stream()
        .filter(look -> look.mirror() != Mirror.NEVER)
        .forEach(look -> sided.add(look.sprite()));
    theme.decorations().landmarks().stream()
        .filter(landmark -> landmark.mirror() != Mirror.NEVER)
        .forEach(landmark -> sided.add(landmark.sprite()));
    theme.furniture().fixtures().entrySet().stream()
        .filter(fixture -> !LETTERED.contains(fixture.getKey()))
        .forEach(fixture -> sided.add(fixture.getValue()));
  }

  public boolean has(Sprite sprite) {
    return sided.contains(sprite);
  }
}
