package examples;

import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.gl.GlRenderer;
import dev.switchback.projection.Projector;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import java.util.Map;
import org.joml.Matrix4f;

/** Draws the road into a texture, and shows that on a cube in the host's own 3D scene. */
public final class OnATexture {
  private static final int TEXTURE_PIXELS = 512;

  private static final String VERTEX =
      """
      #version 330 core
      uniform mat4 transform;
      out vec2 uv;
      void main() {
        uv = vec2(gl_VertexID & 1, gl_VertexID >> 1);
        gl_Position = transform * vec4(uv * 2.0 - 1.0, 1.0, 1.0);
      }""";

  private static final String FRAGMENT =
      """
      #version 330 core
      uniform sampler2D road;
      in vec2 uv;
      out vec4 colour;
      void main() { colour = texture(road, uv); }""";

  private OnATexture() {}

  public static void main(String[] args) {
    Host host = new Host("The road on a texture");
    int framebuffer = textureTarget();
    // The host sets its state once. The renderer puts all of it back after every frame.
    int transform = glGetUniformLocation(useProgram(), "transform");
    glBindVertexArray(glGenVertexArrays());
    glEnable(GL_DEPTH_TEST);
    glClearColor(0.05f, 0.07f, 0.2f, 1);

    Projector projector =
        new Projector(Scene.of(Recipe.hull().withSeed(2).build(), Theme.builtIn("desert"), 2));
    Camera camera = new Camera();
    Conditions sunset = new Conditions().hour(18.2);
    try (GlRenderer renderer = new GlRenderer()) {
      host.run(
          args,
          (seconds, width, height) -> {
            renderer.render(
                projector.project(
                    camera.distance(40 * seconds), sunset, TEXTURE_PIXELS, TEXTURE_PIXELS),
                framebuffer,
                0,
                0);
            glViewport(0, 0, width, height);
            glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
            Matrix4f face =
                new Matrix4f()
                    .perspective(0.7f, (float) width / height, 0.1f, 20)
                    .lookAt(0, 0, 4.6f, 0, 0, 0, 0, 1, 0)
                    .rotateY(0.22f * (float) seconds);
            for (int side = 0; side < 4; side++) {
              glUniformMatrix4fv(
                  transform, false, face.rotateY((float) Math.PI / 2).get(new float[16]));
              glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
            }
          });
    }
  }

  /** Makes a framebuffer that draws into a texture, and leaves the texture bound. */
  private static int textureTarget() {
    int texture = glGenTextures();
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(
        GL_TEXTURE_2D,
        0,
        GL_RGBA8,
        TEXTURE_PIXELS,
        TEXTURE_PIXELS,
        0,
        GL_RGBA,
        GL_UNSIGNED_BYTE,
        0L);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    int framebuffer = glGenFramebuffers();
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    return framebuffer;
  }

  private static int useProgram() {
    int program = glCreateProgram();
    Map.of(GL_VERTEX_SHADER, VERTEX, GL_FRAGMENT_SHADER, FRAGMENT)
        .forEach(
            (type, source) -> {
              int shader = glCreateShader(type);
              glShaderSource(shader, source);
              glCompileShader(shader);
              glAttachShader(program, shader);
            });
    glLinkProgram(program);
    glUseProgram(program);
    return program;
  }
}
