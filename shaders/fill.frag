#version 330 core

in vec2 place;
out vec4 colour;

void main() {
  colour = vec4(mix(vec3(0.7, 0.9, 1.0), vec3(0.1, 0.4, 0.9), place.y), 1.0);
}
