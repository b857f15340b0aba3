package dev.switchback.scene.theme;

import dev.switchback.scene.Sprite;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A theme's landmarks, moving parts, cables and aurora. They show only in a scene with land, and no
 * car can hit them.
 *
 * @param animations by the sprites that have them
 * @param aurora the curtain of light in its night sky
 */
public record Decorations(
    List<Landmark> landmarks, Map<Sprite, Animation> animations, @Nullable Sprite aurora) {

  public Animation animationOf(Sprite sprite) {
    return animations.getOrDefault(sprite, Animation.NONE);
  }

  /** Every sprite that they can show. */
  public Stream<Sprite> sprites() {
    return Stream.of(
            landmarks.stream().map(Landmark::sprite),
            animations.values().stream().flatMap(Animation::sprites),
            Stream.ofNullable(aurora))
        .flatMap(some -> some);
  }
}
