/** Two loops of pipes that a double pipe joins, fed through a pump. Its demands add up to 20. */
export const WATER = `[JUNCTIONS]
A 0 1
B 0 2
C 0 0.5
D 0 6
E 0 10
F 0 0.5
[RESERVOIRS]
R 9
[PIPES]
P1 A B 10 1 1
P2 B C 20 1 1
P3 C A 30 1 1
P4 C D 40 1 1
P5 D C 45 1 1
P6 D E 5 1 1
P7 E F 6 1 1
P8 F D 70 1 1
[PUMPS]
M1 R A
`;
