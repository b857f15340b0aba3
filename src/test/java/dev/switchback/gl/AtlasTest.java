package dev.switchback.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.opengl.GL33C.*;

import com.sun.management.ThreadMXBean;
import dev.switchback.GlTestBase;
import dev.switchback.Pictures;
import dev.switchback.game.platform.Picture;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Projector;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Theme;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What sprites cost in memory and in painting, and that neither changes the picture. */
class AtlasTest extends GlTestBase {
  private static final long MB = 1_000_000;

  /** The width of each picture that a sprite from this class has painted. */
  private final List<Integer> paintings = new CopyOnWriteArrayList<>();

  private final Frame frame = new Frame();
  private GlRenderer own;

  @BeforeEach
  void startEmpty() {
    own = new GlRenderer();
    paintings.clear();
  }

  @AfterEach
  void closeRenderer() {
    own.close();
  }

  private Sprite plain(int side, int colour) {
    return Sprite.painted(
        side,
        side,
        (width, height) -> {
          paintings.add(width);
          int[] pixels = new int[width * height];
          Arrays.fill(pixels, colour);
          return pixels;
        });
  }

  /** It packs to no less than three bytes a pixel. */
  private Sprite noise(int wide, int high, long seed) {
    return Sprite.exact(
        wide,
        high,
        (width, height) -> {
          paintings.add(width);
          return new SplittableRandom(seed)
              .ints((long) width * height)
              .map(i -> i | 0xff000000)
              .toArray();
        });
  }

  /** Draws sprites side by side, each so large, and cut off after the first pixels of the view. */
  private void show(int view, int size, List<Sprite> sprites) {
    frame.clear(view, view);
    for (int i = 0; i < sprites.size(); i++) {
      frame.quads().add(sprites.get(i), 10 * i + 10 - size, 10 - size, 10 * i + 10, 10, -1);
    }
    own.render(frame, target.resize(16, 16).framebuffer(), 0, 16 - view);
  }

  private void showUntilForgotten(int view, int size, List<Sprite> sprites) {
    IntStream.range(0, 2 * ViewSize.PERIOD).forEach(i -> show(view, size, sprites));
  }

  private void preloadElsewhere(List<Sprite> sprites, int view) {
    CompletableFuture.runAsync(() -> sprites.forEach(sprite -> own.preload(sprite, view))).join();
  }

  private static Frame road(int width, int height) {
    return new Projector(
            Scene.of(Recipe.endless().withSeed(1).build(), Theme.builtIn("coast"), 1).withLand())
        .project(new Camera().distance(400), new Conditions(), width, height);
  }

  @Test
  void aSmallRoadTakesAFewMegabytesAndTheTextureIsCounted() {
    assertThat(own.atlasBytes()).isZero();
    own.restoreState(false);
    draw(own, road(320, 180), 0);
    long side = glGetTexLevelParameteri(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH);
    assertThat(side).isGreaterThan(200);
    assertThat(own.atlasBytes()).isBetween(4 * side * side, 6 * MB);
  }

  @Test
  void spritesThatComeAndGoInASmallTextureKeepEveryPixel() {
    own.atlasBudget(MB);
    SplittableRandom random = new SplittableRandom(1);
    List<Sprite> sprites =
        IntStream.range(0, 200)
            .mapToObj(i -> noise(random.nextInt(1, 100), random.nextInt(1, 100), i))
            .toList();
    for (int round = 0; round < 150; round++) {
      List<Sprite> shown = random.ints(4, 0, sprites.size()).mapToObj(sprites::get).toList();
      frame.clear(400, 100);
      for (int i = 0; i < shown.size(); i++) {
        Sprite sprite = shown.get(i);
        frame.quads().add(sprite, 100 * i, 0, 100 * i + sprite.width(), sprite.height(), -1);
      }
      Picture picture = draw(own, frame, 0);
      assertThat(own.atlasBytes()).isLessThanOrEqualTo(MB);
      for (int i = 0; i < shown.size(); i++) {
        assertThat(worstPixel(picture, 100 * i, shown.get(i))).isLessThanOrEqualTo(2);
      }
    }
  }

  private static double worstPixel(Picture picture, int left, Sprite sprite) {
    int width = sprite.width();
    int[] pixels = sprite.pixels(width, sprite.height());
    return IntStream.range(0, pixels.length)
        .mapToDouble(i -> Pictures.difference(picture.at(left + i % width, i / width), pixels[i]))
        .max()
        .orElseThrow();
  }

  @Test
  void aLevelThatLeftTheTextureComesBackWithNoPaintingOrAllocation() {
    own.atlasBudget(2 * MB);
    List<List<Sprite>> turns =
        IntStream.range(0, 12).mapToObj(i -> List.of(plain(256, 0xff000000 | i))).toList();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 5; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < turns.size(); i++) {
        show(720, 256, turns.get(i));
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
      assertThat(target.read().at(5, 5)).isEqualTo(0xff00000b);
    }
    assertThat(paintings).hasSize(turns.size());
    assertThat(least).isZero();
  }

  @Test
  void aSpriteThatIsSeenSmallTakesLittleRoom() {
    show(720, 10, List.of(plain(1024, -1)));
    assertThat(own.atlasBytes()).isLessThan(MB / 2);
  }

  @Test
  void whileAFrameShowsMoreThanFitsSpritesArePaintedSmaller() {
    own.atlasBudget(2 * MB);
    List<Sprite> sprites = IntStream.range(0, 9).mapToObj(i -> plain(256, ~(i << 12))).toList();
    frame.clear(900, 720);
    for (int i = 0; i < sprites.size(); i++) {
      frame
          .quads()
          .add(sprites.get(i), i % 3 * 300, i / 3 * 240, i % 3 * 300 + 256, i / 3 * 240 + 240, -1);
    }
    Picture picture = draw(own, frame, 0);
    for (int i = 0; i < sprites.size(); i++) {
      assertThat(picture.at(i % 3 * 300 + 100, i / 3 * 240 + 100)).isEqualTo(~(i << 12));
    }
    assertThat(own.atlasBytes()).isLessThanOrEqualTo(2 * MB);
    assertThat(paintings).last().isEqualTo(176);
    showUntilForgotten(720, 256, sprites.subList(0, 1));
    assertThat(paintings).last().isEqualTo(256);
  }

  @Test
  void itShrinksWhenTheViewDoesButNotForAMirror() {
    List<Sprite> sprites = List.of(plain(512, -1));
    for (int i = 0; i < 2 * ViewSize.PERIOD; i++) {
      show(100, 50, sprites);
      show(1080, 768, sprites);
    }
    assertThat(paintings).containsExactly(256, 768);
    long large = own.atlasBytes();
    showUntilForgotten(180, 128, sprites);
    assertThat(paintings).containsExactly(256, 768, 256);
    assertThat(own.atlasBytes()).isLessThan(large / 8);
  }

  @Test
  void withTheirSizeFixedALargeFrameDoesNotChangeLaterSmallOnes() {
    own.paintSpritesFor(96);
    Projector projector = new Projector(Scene.of(at -> 0, Theme.builtIn("coast"), 1));
    Camera camera = new Camera().distance(400);
    Picture before = draw(own, projector.project(camera, new Conditions(), 96, 96), 0);
    draw(own, projector.project(camera, new Conditions(), 640, 480), 0);
    Picture after = draw(own, projector.project(camera, new Conditions(), 96, 96), 0);
    assertThat(Pictures.difference(before, after)).isLessThan(0.01);
  }

  @Test
  void withTheirSizeFixedTheTextureHasItsRoomFromTheFirstFrame() {
    own.paintSpritesFor(360);
    own.restoreState(false);
    show(360, 10, List.of(plain(8, -1)));
    int side = glGetTexLevelParameteri(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH);
    draw(own, road(640, 360), 0);
    assertThat(glGetTexLevelParameteri(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH)).isEqualTo(side);
  }

  @Test
  void aLargeHudDoesNotEnlargeTheWorldsSprites() {
    Frame world = road(160, 90);
    draw(own, world, 0);
    long alone = own.atlasBytes();
    show(2160, 10, List.of(plain(8, -1)));
    assertThat(paintings).containsExactly(16);
    draw(own, world, 0);
    assertThat(own.atlasBytes()).isLessThan(alone + 10_000);
  }

  @Test
  void whatWasPreloadedOutlastsADipInTheViewAndShrinksWhenPreloadedSmaller() {
    List<Sprite> sprites = List.of(plain(64, -1));
    preloadElsewhere(sprites, 1080);
    show(1080, 64, sprites);
    showUntilForgotten(540, 64, sprites);
    show(1080, 64, sprites);
    assertThat(paintings).containsExactly(96);
    showUntilForgotten(540, 64, sprites);
    preloadElsewhere(sprites, 540);
    assertThat(paintings).containsExactly(96, 64);
  }

  @Test
  void oneFrameTakesInAllThatWaitAndSparesWhatIsStillWanted() {
    own.atlasBudget(MB);
    List<Sprite> wanted = new ArrayList<>(List.of(noise(100, 100, 0)));
    for (int request = 1; request <= 8; request++) {
      wanted.subList(1, wanted.size()).clear();
      IntStream.range(0, 10).forEach(i -> wanted.add(noise(100, 100, i)));
      preloadElsewhere(wanted, 720);
      assertThat(own.waiting()).isEqualTo(request == 1 ? 11 : 10);
      show(720, 10, List.of());
      assertThat(own.waiting()).isZero();
      assertThat(own.atlasBytes()).isLessThanOrEqualTo(MB);
    }
    wanted.forEach(sprite -> show(720, 100, List.of(sprite)));
    assertThat(paintings).hasSize(81);
  }

  @Test
  void whatCannotFitSaysWhatToDo() {
    assertThatThrownBy(() -> own.atlasBudget(96)).hasMessageContainingAll("96 bytes", "1000000");
    own.atlasBudget(MB);
    List<Sprite> sprites = List.of(noise(300, 300, 1), noise(300, 300, 2));
    frame.clear(600, 300);
    frame.quads().add(sprites.get(0), 0, 0, 300, 300, -1);
    frame.quads().add(sprites.get(1), 300, 0, 600, 300, -1);
    assertThatThrownBy(() -> draw(own, frame, 0)).hasMessageContaining("raise its budget");
    own.atlasBudget(0);
    assertThat(worstPixel(draw(own, frame, 0), 300, sprites.get(1))).isLessThanOrEqualTo(2);
  }
}
