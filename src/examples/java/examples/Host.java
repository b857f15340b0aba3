package examples;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL33C.*;

import java.nio.ByteBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.GL;
import org.lwjgl.stb.STBImageWrite;

/**
 * The window and loop that the OpenGL examples share. With a file name as its argument, it saves
 * one frame and ends.
 */
final class Host {
  /** Draws a frame into the window. */
  interface Drawing {
    void draw(double seconds, int width, int height);
  }

  private final long window;

  Host(String title) {
    glfwInit();
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    window = glfwCreateWindow(960, 540, title, 0, 0);
    glfwMakeContextCurrent(window);
    glfwSwapInterval(1);
    GL.createCapabilities();
  }

  boolean isDown(int key) {
    return glfwGetKey(window, key) == GLFW_PRESS;
  }

  void run(String[] args, Drawing drawing) {
    int[] width = {0};
    int[] height = {0};
    while (!glfwWindowShouldClose(window) && !isDown(GLFW_KEY_ESCAPE)) {
      glfwGetFramebufferSize(window, width, height);
      drawing.draw(args.length > 0 ? 10 : glfwGetTime(), width[0], height[0]);
      if (args.length > 0) {
        save(args[0], width[0], height[0]);
        return;
      }
      glfwSwapBuffers(window);
      glfwPollEvents();
    }
  }

  static void save(String file, int width, int height) {
    ByteBuffer pixels = BufferUtils.createByteBuffer(4 * width * height);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    STBImageWrite.stbi_flip_vertically_on_write(true);
    STBImageWrite.stbi_write_png(file, width, height, 4, pixels, 4 * width);
  }
}
