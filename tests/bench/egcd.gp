\\ The same rows in PARI/GP. The numbers come in the environment, as A and B.
a = eval(getenv("A")); b = eval(getenv("B"));
above = [a, 1, 0]; now = [b, 0, 1]; i = 1;
print("0,", a, ",,1,0,", a);
{
while (now[1],
  q = above[1] \ now[1];
  print(i, ",", now[1], ",", q, ",", now[2], ",", now[3], ",", a * now[2] + b * now[3]);
  [above, now] = [now, above - q * now];
  i++);
}
quit
