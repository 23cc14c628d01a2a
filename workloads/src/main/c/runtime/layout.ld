/* Code and constants in one segment, and data in another that shares no page with it. */
ENTRY(_start)

PHDRS {
  code PT_LOAD FILEHDR PHDRS FLAGS(5); /* read, execute */
  data PT_LOAD FLAGS(6);               /* read, write */
}

SECTIONS {
  . = 0x10000 + SIZEOF_HEADERS;
  .text : { *(.text .text.*) } :code
  .rodata : { *(.rodata .rodata.*) } :code

  /* The same offset in the next page, which needs no padding in the file. */
  . += 0x1000;
  .data : { *(.data .data.*) } :data
  .sdata : {
    __global_pointer$ = . + 0x800;
    *(.srodata .srodata.* .sdata .sdata.*)
  } :data
  .bss : { *(.sbss .sbss.* .bss .bss.*) } :data
}
