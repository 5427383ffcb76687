// The stencil step shades nothing.
void main() {}
