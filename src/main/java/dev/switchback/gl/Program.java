package dev.switchback.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.support.Assets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A linked pair of shaders from {@code shaders/}, whose uniforms are all {@code vec4}s. */
final class Program {
  private final int id;
  private final int[] locations;

  /**
   * Links two shaders, with some macros defined. Uniforms are then set by their place in {@code
   * uniforms}.
   */
  Program(String vertex, String fragment, List<String> macros, String... uniforms) {
    id = glCreateProgram();
    attach(GL_VERTEX_SHADER, vertex, List.of());
    attach(GL_FRAGMENT_SHADER, fragment, macros);
    glLinkProgram(id);
    if (glGetProgrami(id, GL_LINK_STATUS) == GL_FALSE) {
      String log = glGetProgramInfoLog(id);
      glDeleteProgram(id);
      throw new IllegalStateException(
          "the driver cannot link " + vertex + " and " + fragment + ": " + log.strip());
    }
    locations = Arrays.stream(uniforms).mapToInt(name -> glGetUniformLocation(id, name)).toArray();
  }

  private void attach(int type, String file, List<String> macros) {
    int shader = glCreateShader(type);
    glShaderSource(
        shader,
        Assets.text("shaders/" + file)
            .replaceFirst(
                "\n",
                macros.stream()
                    .map(macro -> "#define " + macro + "\n")
                    .collect(Collectors.joining("", "\n", ""))));
    glCompileShader(shader);
    glAttachShader(id, shader);
    // The shader lives on until its program is deleted.
    glDeleteShader(shader);
    if (glGetShaderi(shader, GL_COMPILE_STATUS) == GL_FALSE) {
      String log = glGetShaderInfoLog(shader);
      glDeleteProgram(id);
      throw new IllegalStateException("the driver cannot compile " + file + ": " + log.strip());
    }
  }

  void use() {
    glUseProgram(id);
  }

  void set(int uniform, float x, float y, float z, float w) {
    glUniform4f(locations[uniform], x, y, z, w);
  }

  void setColour(int uniform, int argb) {
    set(
        uniform,
        (argb >> 16 & 255) / 255f,
        (argb >> 8 & 255) / 255f,
        (argb & 255) / 255f,
        (argb >>> 24) / 255f);
  }

  void delete() {
    glDeleteProgram(id);
  }
}
