-- The tables of the manual's page on the drivers, and the types that the tests define for themselves.
CREATE TABLE stays (during tstzrange NOT NULL);
CREATE TABLE orders (seats int4range NOT NULL);
INSERT INTO orders VALUES ('[3,5)');

CREATE TYPE seats AS RANGE (subtype = int4);
CREATE TYPE prices AS RANGE (subtype = numeric);
CREATE TYPE season AS RANGE (subtype = date);
CREATE DOMAIN aisle AS int4range;
CREATE DOMAIN aisles AS aisle[];
CREATE DOMAIN holiday AS daterange;
