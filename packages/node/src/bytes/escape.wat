;; Escapes UTF-8 for HTML, 16 bytes at a time. vector-escape.ts puts a value into the memory, and takes the result out.
;;
;; Every byte of a character beyond ASCII is 128 or more, so looking at bytes cannot mistake one for " & ' < or >.
;; Each turn of the loop copies 16 bytes, and then asks whether one of them was special. If so, it goes back to that byte,
;; and writes its entity over it. So it may read and write up to 16 bytes past the ends, where the caller leaves room.
(module
  (memory (export "memory") 1 1)

  ;; Escapes the bytes from $from up to $end, writes them at $to, and gives the end of what it has written.
  (func (export "escape") (param $from i32) (param $end i32) (param $to i32) (result i32)
    (local $bytes v128)
    (local $specials i32) ;; one bit for each of the 16 bytes, the first byte's lowest
    (local $plain i32)    ;; how many bytes stand before the first special one, or 32 if there is none
    (local $code i32)

    (loop $next
      (local.set $bytes (v128.load (local.get $from)))
      (v128.store (local.get $to) (local.get $bytes))

      ;; & (38) and ' (39) differ in the lowest bit, and < (60) and > (62) in the next. So three comparisons find all five.
      (local.set $specials
        (i8x16.bitmask
          (v128.or
            (i8x16.eq (local.get $bytes) (i8x16.splat (i32.const 34)))
            (v128.or
              (i8x16.eq (v128.or (local.get $bytes) (i8x16.splat (i32.const 1))) (i8x16.splat (i32.const 39)))
              (i8x16.eq (v128.or (local.get $bytes) (i8x16.splat (i32.const 2))) (i8x16.splat (i32.const 62)))))))

      ;; The usual turn: nothing special, and more to come.
      (if (i32.and (i32.eqz (local.get $specials))
                   (i32.lt_u (i32.add (local.get $from) (i32.const 16)) (local.get $end)))
        (then
          (local.set $from (i32.add (local.get $from) (i32.const 16)))
          (local.set $to (i32.add (local.get $to) (i32.const 16)))
          (br $next)))

      ;; A special byte past the end is left over from an earlier value, and does not count.
      (local.set $plain (i32.ctz (local.get $specials)))
      (if (i32.lt_u (i32.add (local.get $from) (local.get $plain)) (local.get $end))
        (then
          (local.set $from (i32.add (local.get $from) (local.get $plain)))
          (local.set $to (i32.add (local.get $to) (local.get $plain)))
          (local.set $code (i32.load8_u (local.get $from)))

          ;; Its entity is "&#", the two digits of its code, and ";". A digit's own code is 48 more than its value.
          (i32.store16 (local.get $to) (i32.const 0x2326))
          (i32.store8 offset=2 (local.get $to) (i32.add (i32.const 48) (i32.div_u (local.get $code) (i32.const 10))))
          (i32.store8 offset=3 (local.get $to) (i32.add (i32.const 48) (i32.rem_u (local.get $code) (i32.const 10))))
          (i32.store8 offset=4 (local.get $to) (i32.const 0x3b))

          (local.set $from (i32.add (local.get $from) (i32.const 1)))
          (local.set $to (i32.add (local.get $to) (i32.const 5)))
          (br $next))))

    ;; The rest was plain, and has been copied.
    (i32.add (local.get $to) (i32.sub (local.get $end) (local.get $from)))))
