"""The same rows in Python."""
import sys

a, b = int(sys.argv[1]), int(sys.argv[2])
r0, x0, y0, r1, x1, y1, i = a, 1, 0, b, 0, 1, 1
print(f"0,{a},,1,0,{a}")
while r1:
    q, r = divmod(r0, r1)
    print(f"{i},{r1},{q},{x1},{y1},{a * x1 + b * y1}")
    r0, x0, y0, r1, x1, y1, i = r1, x1, y1, r, x0 - q * x1, y0 - q * y1, i + 1
