/* A frame names a string by its address, so the strings go where a 16-bit number reaches. Address 0 ends a sequence. */
SECTIONS {
  .defmt 0 (INFO) : { . = 1; *(.defmt.prim.*) KEEP(*(.defmt.end)) *(.defmt.*) }
} INSERT AFTER .comment;
PROVIDE(_defmt_timestamp = __defmt_default_timestamp);
