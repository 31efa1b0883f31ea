// How a draw ends when it is picked from: with its block, its element, its depth and its part.

@fragment
fn identify(in: Varying) -> @location(0) vec4u {
  _ = shade(in);
  return vec4u(style.block + 1u, in.element, bitcast<u32>(in.clip.z), part_of(in.element & 0xfffffffu));
}
