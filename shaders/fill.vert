#version 330 core
// One triangle over the whole viewport. With fill.frag it is the baseline that `switchback bench` times.

out vec2 place;

void main() {
  place = vec2(float(gl_VertexID & 1), float(gl_VertexID >> 1)) * 2.0;
  gl_Position = vec4(place * 2.0 - 1.0, 0.0, 1.0);
}
