package dev.switchback.gl;

import static org.lwjgl.opengl.GL33C.*;

import org.lwjgl.opengl.ARBClipControl;
import org.lwjgl.opengl.GLCapabilities;

/** Every piece of GL state that the renderer changes or depends on: saved, set and put back. */
final class GlState {
  /** Switches that the renderer needs off. */
  private static final int[] SWITCHES = {
    GL_SCISSOR_TEST,
    GL_DEPTH_TEST,
    GL_STENCIL_TEST,
    GL_CULL_FACE,
    GL_PRIMITIVE_RESTART,
    GL_RASTERIZER_DISCARD,
    GL_COLOR_LOGIC_OP,
    GL_SAMPLE_ALPHA_TO_COVERAGE,
    GL_SAMPLE_COVERAGE,
    GL_SAMPLE_MASK,
    GL_FRAMEBUFFER_SRGB,
    GL_POLYGON_SMOOTH,
    GL_DITHER,
    GL_CLIP_DISTANCE0,
    GL_CLIP_DISTANCE1,
    GL_CLIP_DISTANCE2,
    GL_CLIP_DISTANCE3,
    GL_CLIP_DISTANCE4,
    GL_CLIP_DISTANCE5,
    GL_CLIP_DISTANCE6,
    GL_CLIP_DISTANCE7
  };

  private static final int[] UNPACKING = {
    GL_UNPACK_ALIGNMENT,
    GL_UNPACK_ROW_LENGTH,
    GL_UNPACK_SKIP_ROWS,
    GL_UNPACK_SKIP_PIXELS,
    GL_UNPACK_IMAGE_HEIGHT,
    GL_UNPACK_SKIP_IMAGES,
    GL_UNPACK_SWAP_BYTES,
    GL_UNPACK_LSB_FIRST
  };

  private final boolean hasClipControl;
  private final int[] one = new int[1];
  private final boolean[] switches = new boolean[SWITCHES.length];
  private final int[] unpacking = new int[UNPACKING.length];
  private final int[] viewport = new int[4];
  private final int[] colourMask = new int[4];
  private final int[] polygonMode = new int[2];
  private boolean blending;
  private int program, vertexArray, arrayBuffer, unpackBuffer, framebuffer;
  private int activeTexture, texture, sampler;
  private int sourceRgb, targetRgb, sourceAlpha, targetAlpha, equationRgb, equationAlpha;
  private int clipOrigin, clipDepth;

  GlState(GLCapabilities capabilities) {
    hasClipControl =
        capabilities.glClipControl != 0
            && (capabilities.OpenGL45 || capabilities.GL_ARB_clip_control);
  }

  private int get(int name) {
    glGetIntegerv(name, one);
    return one[0];
  }

  void save() {
    for (int i = 0; i < SWITCHES.length; i++) {
      switches[i] = glIsEnabled(SWITCHES[i]);
    }
    for (int i = 0; i < UNPACKING.length; i++) {
      unpacking[i] = get(UNPACKING[i]);
    }
    blending = glIsEnabled(GL_BLEND);
    glGetIntegerv(GL_VIEWPORT, viewport);
    glGetIntegerv(GL_COLOR_WRITEMASK, colourMask);
    glGetIntegerv(GL_POLYGON_MODE, polygonMode);
    program = get(GL_CURRENT_PROGRAM);
    vertexArray = get(GL_VERTEX_ARRAY_BINDING);
    arrayBuffer = get(GL_ARRAY_BUFFER_BINDING);
    unpackBuffer = get(GL_PIXEL_UNPACK_BUFFER_BINDING);
    framebuffer = get(GL_DRAW_FRAMEBUFFER_BINDING);
    activeTexture = get(GL_ACTIVE_TEXTURE);
    glActiveTexture(GL_TEXTURE0);
    texture = get(GL_TEXTURE_BINDING_2D);
    sampler = get(GL_SAMPLER_BINDING);
    sourceRgb = get(GL_BLEND_SRC_RGB);
    targetRgb = get(GL_BLEND_DST_RGB);
    sourceAlpha = get(GL_BLEND_SRC_ALPHA);
    targetAlpha = get(GL_BLEND_DST_ALPHA);
    equationRgb = get(GL_BLEND_EQUATION_RGB);
    equationAlpha = get(GL_BLEND_EQUATION_ALPHA);
    if (hasClipControl) {
      clipOrigin = get(ARBClipControl.GL_CLIP_ORIGIN);
      clipDepth = get(ARBClipControl.GL_CLIP_DEPTH_MODE);
    }
  }

  /** Sets what the renderer needs, whatever the host left. */
  void prepare() {
    for (int name : SWITCHES) {
      glDisable(name);
    }
    for (int name : UNPACKING) {
      glPixelStorei(name, name == GL_UNPACK_ALIGNMENT ? 4 : 0);
    }
    // Only the first draw buffer is drawn to, so the switches and masks of a host's others are left
    // alone.
    glDisablei(GL_BLEND, 0);
    glColorMaski(0, true, true, true, true);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    glActiveTexture(GL_TEXTURE0);
    glBindSampler(0, 0);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    glBlendEquation(GL_FUNC_ADD);
    if (hasClipControl) {
      ARBClipControl.glClipControl(GL_LOWER_LEFT, ARBClipControl.GL_NEGATIVE_ONE_TO_ONE);
    }
  }

  void restore() {
    for (int i = 0; i < SWITCHES.length; i++) {
      if (switches[i]) {
        glEnable(SWITCHES[i]);
      }
    }
    if (blending) {
      glEnablei(GL_BLEND, 0);
    } else {
      glDisablei(GL_BLEND, 0);
    }
    for (int i = 0; i < UNPACKING.length; i++) {
      glPixelStorei(UNPACKING[i], unpacking[i]);
    }
    glViewport(viewport[0], viewport[1], viewport[2], viewport[3]);
    glColorMaski(0, colourMask[0] != 0, colourMask[1] != 0, colourMask[2] != 0, colourMask[3] != 0);
    glPolygonMode(GL_FRONT_AND_BACK, polygonMode[0]);
    // If the host deleted its program while that was in use, binding ours has destroyed it.
    glUseProgram(glIsProgram(program) ? program : 0);
    glBindVertexArray(vertexArray);
    glBindBuffer(GL_ARRAY_BUFFER, arrayBuffer);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, unpackBuffer);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    glBindTexture(GL_TEXTURE_2D, texture);
    glBindSampler(0, sampler);
    glActiveTexture(activeTexture);
    glBlendFuncSeparate(sourceRgb, targetRgb, sourceAlpha, targetAlpha);
    glBlendEquationSeparate(equationRgb, equationAlpha);
    if (hasClipControl) {
      ARBClipControl.glClipControl(clipOrigin, clipDepth);
    }
  }
}
