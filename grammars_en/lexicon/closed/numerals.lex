# Numerals and ordinals.
zero.number                 numeral      zero
one.number                  numeral      one[sg]
two.number                  numeral      two
three.number                numeral      three
four.number                 numeral      four
five.number                 numeral      five
six.number                  numeral      six
seven.number                numeral      seven
eight.number                numeral      eight
nine.number                 numeral      nine
ten.number                  numeral      ten
eleven.number               numeral      eleven
twelve.number               numeral      twelve
thirteen.number             numeral      thirteen
fourteen.number             numeral      fourteen
fifteen.number              numeral      fifteen
sixteen.number              numeral      sixteen
seventeen.number            numeral      seventeen
eighteen.number             numeral      eighteen
nineteen.number             numeral      nineteen
twenty.number               numeral      twenty
twenty_one.number           numeral      twenty-one
twenty_two.number           numeral      twenty-two
twenty_three.number         numeral      twenty-three
twenty_four.number          numeral      twenty-four
twenty_five.number          numeral      twenty-five
twenty_six.number           numeral      twenty-six
twenty_seven.number         numeral      twenty-seven
twenty_eight.number         numeral      twenty-eight
twenty_nine.number          numeral      twenty-nine
thirty.number               numeral      thirty
thirty_one.number           numeral      thirty-one
thirty_two.number           numeral      thirty-two
thirty_three.number         numeral      thirty-three
thirty_four.number          numeral      thirty-four
thirty_five.number          numeral      thirty-five
thirty_six.number           numeral      thirty-six
thirty_seven.number         numeral      thirty-seven
thirty_eight.number         numeral      thirty-eight
thirty_nine.number          numeral      thirty-nine
forty.number                numeral      forty
forty_one.number            numeral      forty-one
forty_two.number            numeral      forty-two
forty_three.number          numeral      forty-three
forty_four.number           numeral      forty-four
forty_five.number           numeral      forty-five
forty_six.number            numeral      forty-six
forty_seven.number          numeral      forty-seven
forty_eight.number          numeral      forty-eight
forty_nine.number           numeral      forty-nine
fifty.number                numeral      fifty
fifty_one.number            numeral      fifty-one
fifty_two.number            numeral      fifty-two
fifty_three.number          numeral      fifty-three
fifty_four.number           numeral      fifty-four
fifty_five.number           numeral      fifty-five
fifty_six.number            numeral      fifty-six
fifty_seven.number          numeral      fifty-seven
fifty_eight.number          numeral      fifty-eight
fifty_nine.number           numeral      fifty-nine
sixty.number                numeral      sixty
sixty_one.number            numeral      sixty-one
sixty_two.number            numeral      sixty-two
sixty_three.number          numeral      sixty-three
sixty_four.number           numeral      sixty-four
sixty_five.number           numeral      sixty-five
sixty_six.number            numeral      sixty-six
sixty_seven.number          numeral      sixty-seven
sixty_eight.number          numeral      sixty-eight
sixty_nine.number           numeral      sixty-nine
seventy.number              numeral      seventy
seventy_one.number          numeral      seventy-one
seventy_two.number          numeral      seventy-two
seventy_three.number        numeral      seventy-three
seventy_four.number         numeral      seventy-four
seventy_five.number         numeral      seventy-five
seventy_six.number          numeral      seventy-six
seventy_seven.number        numeral      seventy-seven
seventy_eight.number        numeral      seventy-eight
seventy_nine.number         numeral      seventy-nine
eighty.number               numeral      eighty
eighty_one.number           numeral      eighty-one
eighty_two.number           numeral      eighty-two
eighty_three.number         numeral      eighty-three
eighty_four.number          numeral      eighty-four
eighty_five.number          numeral      eighty-five
eighty_six.number           numeral      eighty-six
eighty_seven.number         numeral      eighty-seven
eighty_eight.number         numeral      eighty-eight
eighty_nine.number          numeral      eighty-nine
ninety.number               numeral      ninety
ninety_one.number           numeral      ninety-one
ninety_two.number           numeral      ninety-two
ninety_three.number         numeral      ninety-three
ninety_four.number          numeral      ninety-four
ninety_five.number          numeral      ninety-five
ninety_six.number           numeral      ninety-six
ninety_seven.number         numeral      ninety-seven
ninety_eight.number         numeral      ninety-eight
ninety_nine.number          numeral      ninety-nine
hundred.number              multiplier   hundred ; a hundred cost=0/0
thousand.number             multiplier   thousand ; a thousand
million.number              multiplier   million ; a million ; m cost=2.5/never
billion.number              multiplier   billion ; a billion
billion.number              multiplier   bn cost=0/never
hundreds.amount             pronominal   hundreds:plural[count]
thousands.amount            pronominal   thousands:plural[count]
millions.amount             pronominal   millions:plural[count]
billions.amount             pronominal   billions:plural[count]
dozens.amount               pronominal   dozens:plural[count]
tens_of_thousands.amount    pronominal   tens of thousands:plural[count]
hundreds_of_thousands.amount pronominal   hundreds of thousands:plural[count]
first.ordinal               adjective    first[ordinal]
second.ordinal              adjective    second[ordinal]
third.ordinal               adjective    third[ordinal]
fourth.ordinal              adjective    fourth[ordinal]
fifth.ordinal               adjective    fifth[ordinal]
sixth.ordinal               adjective    sixth[ordinal]
seventh.ordinal             adjective    seventh[ordinal]
eighth.ordinal              adjective    eighth[ordinal]
ninth.ordinal               adjective    ninth[ordinal]
tenth.ordinal               adjective    tenth[ordinal]
eleventh.ordinal            adjective    eleventh[ordinal]
twelfth.ordinal             adjective    twelfth[ordinal]
thirteenth.ordinal          adjective    thirteenth[ordinal]
fourteenth.ordinal          adjective    fourteenth[ordinal]
fifteenth.ordinal           adjective    fifteenth[ordinal]
sixteenth.ordinal           adjective    sixteenth[ordinal]
seventeenth.ordinal         adjective    seventeenth[ordinal]
eighteenth.ordinal          adjective    eighteenth[ordinal]
nineteenth.ordinal          adjective    nineteenth[ordinal]
twentieth.ordinal           adjective    twentieth[ordinal]
thirtieth.ordinal           adjective    thirtieth[ordinal]
fiftieth.ordinal            adjective    fiftieth[ordinal]
hundredth.ordinal           adjective    hundredth[ordinal]
century.number_1            noun         1st century:time cost=never/0 ; 1 century:time cost=0/never
century.number_2            noun         2nd century:time cost=never/0 ; 2 century:time cost=0/never
century.number_3            noun         3rd century:time cost=never/0 ; 3 century:time cost=0/never
century.number_4            noun         4th century:time cost=never/0 ; 4 century:time cost=0/never
roman_4.ordinal             adjective    4th cost=never/0
century.number_5            noun         5th century:time cost=never/0 ; 5 century:time cost=0/never
roman_5.ordinal             adjective    5th cost=never/0
century.number_6            noun         6th century:time cost=never/0 ; 6 century:time cost=0/never
century.number_6            noun         "6 - century":time cost=0/never
roman_6.ordinal             adjective    6th cost=never/0
century.number_7            noun         7th century:time cost=never/0 ; 7 century:time cost=0/never
century.number_7            noun         "7 - century":time cost=0/never
roman_7.ordinal             adjective    7th cost=never/0
century.number_8            noun         8th century:time cost=never/0 ; 8 century:time cost=0/never
century.number_8            noun         "8 - century":time cost=0/never
roman_8.ordinal             adjective    8th cost=never/0
century.number_9            noun         9th century:time cost=never/0 ; 9 century:time cost=0/never
century.number_9            noun         "9 - century":time cost=0/never
roman_9.ordinal             adjective    9th cost=never/0
century.number_10           noun         10th century:time cost=never/0 ; 10 century:time cost=0/never
century.number_10           noun         "10 - century":time cost=0/never
roman_10.ordinal            adjective    10th cost=never/0
century.number_11           noun         11th century:time cost=never/0 ; 11 century:time cost=0/never
century.number_11           noun         "11 - century":time cost=0/never
roman_11.ordinal            adjective    11th cost=never/0
century.number_12           noun         12th century:time cost=never/0 ; 12 century:time cost=0/never
century.number_12           noun         "12 - century":time cost=0/never
roman_12.ordinal            adjective    12th cost=never/0
century.number_13           noun         13th century:time cost=never/0 ; 13 century:time cost=0/never
century.number_13           noun         "13 - century":time cost=0/never
roman_13.ordinal            adjective    13th cost=never/0
century.number_14           noun         14th century:time cost=never/0 ; 14 century:time cost=0/never
century.number_14           noun         "14 - century":time cost=0/never
roman_14.ordinal            adjective    14th cost=never/0
century.number_15           noun         15th century:time cost=never/0 ; 15 century:time cost=0/never
century.number_15           noun         "15 - century":time cost=0/never
roman_15.ordinal            adjective    15th cost=never/0
century.number_16           noun         16th century:time cost=never/0 ; 16 century:time cost=0/never
century.number_16           noun         "16 - century":time cost=0/never
roman_16.ordinal            adjective    16th cost=never/0
century.number_17           noun         17th century:time cost=never/0 ; 17 century:time cost=0/never
century.number_17           noun         "17 - century":time cost=0/never
roman_17.ordinal            adjective    17th cost=never/0
century.number_18           noun         18th century:time cost=never/0 ; 18 century:time cost=0/never
century.number_18           noun         "18 - century":time cost=0/never
roman_18.ordinal            adjective    18th cost=never/0
century.number_19           noun         19th century:time cost=never/0 ; 19 century:time cost=0/never
century.number_19           noun         "19 - century":time cost=0/never
roman_19.ordinal            adjective    19th cost=never/0
century.number_20           noun         20th century:time cost=never/0 ; 20 century:time cost=0/never
century.number_20           noun         "20 - century":time cost=0/never
roman_20.ordinal            adjective    20th cost=never/0
century.number_21           noun         21st century:time cost=never/0 ; 21 century:time cost=0/never
century.number_21           noun         "21 - century":time cost=0/never
roman_21.ordinal            adjective    21st cost=never/0
about_ten.number            numeral      about ten cost=4/0
about_fifteen.number        numeral      about fifteen cost=4/0
about_twenty.number         numeral      about twenty cost=4/0
about_thirty.number         numeral      about thirty cost=4/0
about_forty.number          numeral      about forty cost=4/0
about_fifty.number          numeral      about fifty cost=4/0
about_sixty.number          numeral      about sixty cost=4/0
about_hundred.number        numeral      about a hundred cost=4/0
about_thousand.number       numeral      about a thousand cost=4/0
a_dozen.number              numeral      a dozen
twenties.age                adjective    aged about 20[predicative heavy] cost=never/0 ; in his twenties[predicative heavy] cost=-1/never ; in his 20 s[predicative heavy] cost=-1/never ; in her twenties[predicative heavy] cost=-1/never ; in her 20 s[predicative heavy] cost=-1/never ; in their twenties[predicative heavy] cost=-1/never ; in their 20 s[predicative heavy] cost=-1/never ; in my twenties[predicative heavy] cost=-1/never ; in my 20 s[predicative heavy] cost=-1/never
thirties.age                adjective    aged about 30[predicative heavy] cost=never/0 ; in his thirties[predicative heavy] cost=-1/never ; in his 30 s[predicative heavy] cost=-1/never ; in her thirties[predicative heavy] cost=-1/never ; in her 30 s[predicative heavy] cost=-1/never ; in their thirties[predicative heavy] cost=-1/never ; in their 30 s[predicative heavy] cost=-1/never ; in my thirties[predicative heavy] cost=-1/never ; in my 30 s[predicative heavy] cost=-1/never
forties.age                 adjective    aged about 40[predicative heavy] cost=never/0 ; in his forties[predicative heavy] cost=-1/never ; in his 40 s[predicative heavy] cost=-1/never ; in her forties[predicative heavy] cost=-1/never ; in her 40 s[predicative heavy] cost=-1/never ; in their forties[predicative heavy] cost=-1/never ; in their 40 s[predicative heavy] cost=-1/never ; in my forties[predicative heavy] cost=-1/never ; in my 40 s[predicative heavy] cost=-1/never
fifties.age                 adjective    aged about 50[predicative heavy] cost=never/0 ; in his fifties[predicative heavy] cost=-1/never ; in his 50 s[predicative heavy] cost=-1/never ; in her fifties[predicative heavy] cost=-1/never ; in her 50 s[predicative heavy] cost=-1/never ; in their fifties[predicative heavy] cost=-1/never ; in their 50 s[predicative heavy] cost=-1/never ; in my fifties[predicative heavy] cost=-1/never ; in my 50 s[predicative heavy] cost=-1/never
sixties.age                 adjective    aged about 60[predicative heavy] cost=never/0 ; in his sixties[predicative heavy] cost=-1/never ; in his 60 s[predicative heavy] cost=-1/never ; in her sixties[predicative heavy] cost=-1/never ; in her 60 s[predicative heavy] cost=-1/never ; in their sixties[predicative heavy] cost=-1/never ; in their 60 s[predicative heavy] cost=-1/never ; in my sixties[predicative heavy] cost=-1/never ; in my 60 s[predicative heavy] cost=-1/never
two_thirds.fraction         pronominal   two thirds:either ; two-thirds:either
three_quarters.fraction     pronominal   three quarters:either ; three-quarters:either
and_a_half.fraction         adverb       and a half[trailing] tags=CCONJ|DET|NOUN
century.numbers_9_10        plural_noun  9th and 10th centuries:time cost=never/0 ; 9 and 10 centuries:time cost=0/never
century.numbers_10_11       plural_noun  10th and 11th centuries:time cost=never/0 ; 10 and 11 centuries:time cost=0/never
century.numbers_11_12       plural_noun  11th and 12th centuries:time cost=never/0 ; 11 and 12 centuries:time cost=0/never
century.numbers_12_13       plural_noun  12th and 13th centuries:time cost=never/0 ; 12 and 13 centuries:time cost=0/never
century.numbers_13_14       plural_noun  13th and 14th centuries:time cost=never/0 ; 13 and 14 centuries:time cost=0/never
century.numbers_14_15       plural_noun  14th and 15th centuries:time cost=never/0 ; 14 and 15 centuries:time cost=0/never
century.numbers_15_16       plural_noun  15th and 16th centuries:time cost=never/0 ; 15 and 16 centuries:time cost=0/never
century.numbers_16_17       plural_noun  16th and 17th centuries:time cost=never/0 ; 16 and 17 centuries:time cost=0/never
century.numbers_17_18       plural_noun  17th and 18th centuries:time cost=never/0 ; 17 and 18 centuries:time cost=0/never
century.numbers_18_19       plural_noun  18th and 19th centuries:time cost=never/0 ; 18 and 19 centuries:time cost=0/never
century.numbers_19_20       plural_noun  19th and 20th centuries:time cost=never/0 ; 19 and 20 centuries:time cost=0/never
century.numbers_20_21       plural_noun  20th and 21st centuries:time cost=never/0 ; 20 and 21 centuries:time cost=0/never
tens_of_millions.amount     pronominal   tens of millions:plural[count]
hundreds_of_millions.amount pronominal   hundreds of millions:plural[count]
olds.people                 plural_noun  olds
half.members                pronominal   half:plural cost=0.5/0
a_third.members             pronominal   a third:plural cost=1.5/0
a_quarter.members           pronominal   a quarter:plural cost=1.5/0
a_fifth.fraction            pronominal   a fifth:either cost=1.5/0 ; one fifth:either ; one-fifth:either
two_fifths.fraction         pronominal   two fifths:either ; two-fifths:either
three_fifths.fraction       pronominal   three fifths:either ; three-fifths:either
four_fifths.fraction        pronominal   four fifths:either ; four-fifths:either
a_sixth.fraction            pronominal   a sixth:either cost=1.5/0 ; one sixth:either ; one-sixth:either
a_tenth.fraction            pronominal   a tenth:either cost=1.5/0 ; one tenth:either ; one-tenth:either
nine_tenths.fraction        pronominal   nine tenths:either ; nine-tenths:either
