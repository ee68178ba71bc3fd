/** A reservoir feeds a chain through two parallel pipes and a pump; a tank stands at its far end. */
export const TOWN = `[JUNCTIONS]
A 0 10
B 0 20
C 0 30.5
D 0 4
[RESERVOIRS]
R 50
[TANKS]
T 40 1 0 2 5 0
[PIPES]
P1 R A 100 12 100
P2 R A 120 8 100
P3 B C 100 12 100
P4 C D 100 6 100
P5 C T 300 12 100
[PUMPS]
U1 A B POWER 5
[OPTIONS]
Units LPS
[COORDINATES]
R 0 0
A 1 0
B 2 1
C 3 0
D 4 1
T 4 -1
[END]
`;

/** A triangle of equal reactances. Bus 1 generates, bus 3 needs 90 MW, and the line between them is rated 40. */
export const GRID = `function mpc = grid
mpc.baseMVA = 100;
mpc.bus = [
1 3 0 0 0 0 1 1 0 230 1 1.1 0.9;
2 1 0 0 0 0 1 1 0 230 1 1.1 0.9;
3 1 90 0 0 0 1 1 0 230 1 1.1 0.9;
];
mpc.gen = [
1 0 0 0 0 1 100 1 200 0;
];
mpc.branch = [
1 3 0 0.1 0 40 0 0 0 0 1;
1 2 0 0.1 0 100 0 0 0 0 1;
2 3 0 0.1 0 0 0 0 0 0 1;
];
`;
