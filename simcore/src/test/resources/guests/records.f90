! Formatted, unformatted and scratch files, and libgfortran's mathematics.
program records
  real(8) :: a(20, 20), b(20, 20)
  integer :: i, j
  logical :: there
  a = reshape([((sin(dble(i * j)), i = 1, 20), j = 1, 20)], shape(a))
  open (10, file='matrix.bin', form='unformatted')
  write (10) matmul(a, a)
  rewind (10)
  read (10) b
  close (10, status='delete')
  inquire (file='matrix.bin', exist=there)
  open (11, status='scratch')
  write (11, '(es24.16)') sum(b)
  backspace (11)
  read (11, *) a(1, 1)
  print *, a(1, 1), gamma(4.5), there
  stop 7
end program
