package dev.switchback.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.GlTestBase;
import dev.switchback.Pictures;
import dev.switchback.Processes;
import dev.switchback.game.platform.Glfw;
import dev.switchback.game.platform.Picture;
import dev.switchback.game.platform.RenderTarget;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Projector;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Theme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.ARBClipControl;
import org.lwjgl.opengl.GL;

/** What the renderer promises a host whose context it shares. */
class HostContractTest extends GlTestBase {
  private static final List<Integer> SWITCHES =
      List.of(
          GL_BLEND,
          GL_SCISSOR_TEST,
          GL_DEPTH_TEST,
          GL_STENCIL_TEST,
          GL_CULL_FACE,
          GL_PRIMITIVE_RESTART,
          GL_RASTERIZER_DISCARD,
          GL_COLOR_LOGIC_OP,
          GL_SAMPLE_ALPHA_TO_COVERAGE,
          GL_FRAMEBUFFER_SRGB,
          GL_CLIP_DISTANCE0,
          GL_POLYGON_SMOOTH);
  private static final List<Integer> UNPACKING =
      List.of(
          GL_UNPACK_ALIGNMENT,
          GL_UNPACK_ROW_LENGTH,
          GL_UNPACK_SKIP_ROWS,
          GL_UNPACK_SKIP_PIXELS,
          GL_UNPACK_IMAGE_HEIGHT,
          GL_UNPACK_SKIP_IMAGES,
          GL_UNPACK_SWAP_BYTES,
          GL_UNPACK_LSB_FIRST);
  private static final List<Integer> VALUES =
      List.of(
          GL_CURRENT_PROGRAM,
          GL_VERTEX_ARRAY_BINDING,
          GL_ARRAY_BUFFER_BINDING,
          GL_ELEMENT_ARRAY_BUFFER_BINDING,
          GL_UNIFORM_BUFFER_BINDING,
          GL_PIXEL_PACK_BUFFER_BINDING,
          GL_PIXEL_UNPACK_BUFFER_BINDING,
          GL_ACTIVE_TEXTURE,
          GL_DRAW_FRAMEBUFFER_BINDING,
          GL_READ_FRAMEBUFFER_BINDING,
          GL_VIEWPORT,
          GL_SCISSOR_BOX,
          GL_BLEND_SRC_RGB,
          GL_BLEND_DST_RGB,
          GL_BLEND_SRC_ALPHA,
          GL_BLEND_DST_ALPHA,
          GL_BLEND_EQUATION_RGB,
          GL_BLEND_EQUATION_ALPHA,
          GL_COLOR_WRITEMASK,
          GL_POLYGON_MODE,
          ARBClipControl.GL_CLIP_ORIGIN);

  private final Frame frame =
      new Projector(Scene.of(Recipe.endless().withSeed(1).build(), Theme.builtIn("coast"), 1))
          .project(new Camera().distance(400), new Conditions(), 320, 180);

  private static List<String> state() {
    List<String> state = new ArrayList<>();
    Stream.of(SWITCHES, UNPACKING, VALUES)
        .flatMap(List::stream)
        .forEach(
            name -> {
              int[] value = new int[4];
              glGetIntegerv(name, value);
              state.add(Integer.toHexString(name) + Arrays.toString(value));
            });
    state.add("buffer 1: " + glGetIntegeri(GL_COLOR_WRITEMASK, 1) + glIsEnabledi(GL_BLEND, 1));
    int active = glGetInteger(GL_ACTIVE_TEXTURE);
    for (int unit = 0; unit < 4; unit++) {
      glActiveTexture(GL_TEXTURE0 + unit);
      state.add(
          "unit "
              + unit
              + ": "
              + glGetInteger(GL_TEXTURE_BINDING_2D)
              + " "
              + glGetInteger(GL_SAMPLER_BINDING));
    }
    glActiveTexture(active);
    return state;
  }

  private static void setEverythingOdd() {
    SWITCHES.forEach(name -> glEnable(name));
    UNPACKING.forEach(name -> glPixelStorei(name, 8));
    new Program("fill.vert", "fill.frag", List.of()).use();
    glBindVertexArray(glGenVertexArrays());
    List.of(
            GL_ARRAY_BUFFER,
            GL_ELEMENT_ARRAY_BUFFER,
            GL_UNIFORM_BUFFER,
            GL_PIXEL_PACK_BUFFER,
            GL_PIXEL_UNPACK_BUFFER)
        .forEach(kind -> glBindBuffer(kind, glGenBuffers()));
    for (int unit = 0; unit < 4; unit++) {
      glActiveTexture(GL_TEXTURE0 + unit);
      glBindTexture(GL_TEXTURE_2D, glGenTextures());
      glBindSampler(unit, glGenSamplers());
    }
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, glGenFramebuffers());
    glBindFramebuffer(GL_READ_FRAMEBUFFER, glGenFramebuffers());
    glViewport(3, 5, 7, 9);
    glScissor(1, 2, 3, 4);
    glBlendFuncSeparate(GL_DST_COLOR, GL_SRC_COLOR, GL_ZERO, GL_DST_ALPHA);
    glBlendEquationSeparate(GL_MAX, GL_FUNC_SUBTRACT);
    glColorMask(false, true, false, false);
    glColorMaski(1, true, false, false, true);
    glDisablei(GL_BLEND, 1);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glCullFace(GL_FRONT_AND_BACK);
    glLogicOp(GL_INVERT);
    glPrimitiveRestartIndex(2);
    ARBClipControl.glClipControl(GL_UPPER_LEFT, ARBClipControl.GL_ZERO_TO_ONE);
  }

  private void inAnotherContext(Runnable work) {
    long other = Glfw.openHidden();
    try {
      work.run();
    } finally {
      Glfw.close(other);
      glfwMakeContextCurrent(context);
      GL.createCapabilities();
    }
  }

  @Test
  void withEveryItemOfStateOddThePictureIsTheSameAndTheStateSurvives() {
    Picture expected = draw(frame);
    inAnotherContext(
        () -> {
          RenderTarget picture = new RenderTarget().resize(320, 180);
          setEverythingOdd();
          List<String> before = state();
          try (GlRenderer own = new GlRenderer()) {
            assertThat(state()).isEqualTo(before);
            own.render(frame, picture.framebuffer(), 0, 0, 2);
            own.render(frame, picture.framebuffer(), 0, 0);
            assertThat(state()).isEqualTo(before);
          }
          assertThat(state()).isEqualTo(before);
          assertThat(glGetError()).isEqualTo(GL_NO_ERROR);
          glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
          assertThat(Pictures.difference(picture.read(), expected)).isZero();
        });
    assertThat(Pictures.difference(draw(frame), expected)).isZero();
  }

  @Test
  void pixelsOutsideTheViewportAreUntouched() {
    Picture alone = draw(frame);
    clear(400, 240, 0xff123456);
    renderer.render(frame, target.framebuffer(), 32, 20);
    Picture picture = target.read();
    for (int y = 0; y < 240; y++) {
      for (int x = 0; x < 400; x++) {
        boolean inside = x >= 32 && x < 352 && y >= 40 && y < 220;
        assertThat(
                Pictures.difference(
                    picture.at(x, y), inside ? alone.at(x - 32, y - 40) : 0xff123456))
            .isLessThanOrEqualTo(inside ? 12 : 0);
      }
    }
  }

  @Test
  void twoRenderersShareAContext() {
    Picture expected = draw(frame);
    try (GlRenderer second = new GlRenderer()) {
      assertThat(Pictures.difference(draw(second, frame, 0), expected)).isLessThan(0.01);
      assertThat(Pictures.difference(draw(frame), expected)).isZero();
    }
    assertThat(Pictures.difference(draw(frame), expected)).isZero();
  }

  @Test
  void twoHundredRenderersLeakNoGlObjectAndNoNativeMemory() throws Exception {
    List<String> command = new ArrayList<>(Processes.main(Processes.java(), Leaks.class));
    command.add(1, "-Dorg.lwjgl.util.DebugAllocator=true");
    command.add(1, "-Dorg.lwjgl.util.DebugAllocator.fast=true");
    assertThat(Processes.run(Map.of(), command).out()).endsWith("0 objects, 0 bytes");
  }

  @Test
  void aFrameOfNoSizeDrawsNothing() {
    clear(8, 8, 0xff123456);
    renderer.render(
        new Projector(Scene.of(at -> 0, Theme.builtIn("coast"), 1))
            .project(new Camera(), new Conditions(), 0, 0),
        target.framebuffer(),
        0,
        0);
    assertThat(renderer.drawCalls()).isZero();
    assertThat(target.read().at(0, 7)).isEqualTo(0xff123456);
  }

  @Test
  void misuseSaysWhatToDo() {
    assertThatThrownBy(() -> CompletableFuture.supplyAsync(GlRenderer::new).join())
        .hasMessageContaining("GL.createCapabilities()");
    assertThatThrownBy(
            () -> CompletableFuture.runAsync(() -> renderer.render(frame, 0, 0, 0)).join())
        .hasMessageContaining("belongs to the thread");
    assertThatThrownBy(() -> renderer.render(frame, 9999, 0, 0))
        .hasMessageContaining("not a framebuffer");
    inAnotherContext(
        () -> {
          try (GlRenderer other = new GlRenderer()) {
            assertThat(other.drawCalls()).isZero();
            assertThatThrownBy(() -> renderer.render(frame, 0, 0, 0))
                .hasMessageContaining("make it current");
          }
        });
    GlRenderer closed = new GlRenderer();
    closed.close();
    closed.close();
    assertThatThrownBy(() -> closed.render(frame, 0, 0, 0))
        .hasMessageContaining("closed; make a new one");
  }

  @Test
  void aSpritePreloadedOnAnotherThreadIsNotPaintedAgain() {
    AtomicInteger paintings = new AtomicInteger();
    Sprite sprite =
        Sprite.exact(2, 2, (width, height) -> new int[] {-1, -1, -1, -paintings.incrementAndGet()});
    CompletableFuture.runAsync(() -> renderer.preload(sprite, 2)).join();
    assertThat(renderer.waiting()).isEqualTo(1);
    Frame overlay = new Frame();
    overlay.clear(2, 2);
    overlay.quads().add(sprite, 0, 0, 2, 2, 0xffff0000);
    assertThat(draw(overlay).at(0, 0)).isEqualTo(0xffff0000);
    assertThat(paintings).hasValue(1);
  }
}
