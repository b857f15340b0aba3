package dev.switchback.game.bench;

import static org.lwjgl.opengl.GL33C.*;

/**
 * While this is open the driver drops every draw call, so no rasteriser runs. Drawing is made
 * conditional on a query that counted no pixels.
 */
final class DroppedDraws implements AutoCloseable {
  private final int query = glGenQueries();

  DroppedDraws() {
    glBeginQuery(GL_SAMPLES_PASSED, query);
    glEndQuery(GL_SAMPLES_PASSED);
    glBeginConditionalRender(query, GL_QUERY_WAIT);
  }

  @Override
  public void close() {
    glEndConditionalRender();
    glDeleteQueries(query);
  }
}
