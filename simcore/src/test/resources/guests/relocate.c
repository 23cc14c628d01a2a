/* Makes a static PIE of a glibc that has no rcrt1.o, by doing that file's work: it applies the
   program's own relocations, tells glibc where the program lies, and goes on to _start. */
#include <elf.h>

#define HIDDEN __attribute__((visibility("hidden")))
extern HIDDEN char __ehdr_start[];
extern HIDDEN Elf64_Dyn _DYNAMIC[];
extern HIDDEN Elf64_Addr *_dl_ns; /* its first field points to the main program's load address */

static __attribute__((used)) void relocate(void) {
  Elf64_Addr base = (Elf64_Addr)__ehdr_start, tags[DT_NUM];
  for (Elf64_Dyn *d = _DYNAMIC; d->d_tag != DT_NULL; d++)
    if (d->d_tag < DT_NUM) tags[d->d_tag] = d->d_un.d_val;
  Elf64_Sym *symbols = (void *)(base + tags[DT_SYMTAB]);
  Elf64_Rela *r = (void *)(base + tags[DT_RELA]), *end = r + tags[DT_RELASZ] / sizeof *r;
  for (; r < end; r++) {
    Elf64_Addr value = symbols[ELF64_R_SYM(r->r_info)].st_value + r->r_addend;
    int type = ELF64_R_TYPE(r->r_info);
    if (type != R_RISCV_NONE)
      *(Elf64_Addr *)(base + r->r_offset) = type == R_RISCV_TLS_TPREL64 ? value : base + value;
  }
  asm volatile("" ::: "memory");
  *_dl_ns = base;
}

asm(".text; .globl relocate_and_start; relocate_and_start: call relocate; li a0, 0; tail _start");
