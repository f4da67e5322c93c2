# Numerals and ordinals.
zero.number                 numeral      zéro
one.number                  numeral      un[agr=ms] cost=2.5/0 ; une[agr=fs] cost=2.5/0
two.number                  numeral      deux
three.number                numeral      trois
four.number                 numeral      quatre
five.number                 numeral      cinq
six.number                  numeral      six
seven.number                numeral      sept
eight.number                numeral      huit
nine.number                 numeral      neuf
ten.number                  numeral      dix
eleven.number               numeral      onze
twelve.number               numeral      douze
thirteen.number             numeral      treize
fourteen.number             numeral      quatorze
fifteen.number              numeral      quinze
sixteen.number              numeral      seize
seventeen.number            numeral      dix-sept
eighteen.number             numeral      dix-huit
nineteen.number             numeral      dix-neuf
twenty.number               numeral      vingt
twenty_one.number           numeral      vingt et un
twenty_two.number           numeral      vingt-deux
twenty_three.number         numeral      vingt-trois
twenty_four.number          numeral      vingt-quatre
twenty_five.number          numeral      vingt-cinq
twenty_six.number           numeral      vingt-six
twenty_seven.number         numeral      vingt-sept
twenty_eight.number         numeral      vingt-huit
twenty_nine.number          numeral      vingt-neuf
thirty.number               numeral      trente
thirty_one.number           numeral      trente et un
thirty_two.number           numeral      trente-deux
thirty_three.number         numeral      trente-trois
thirty_four.number          numeral      trente-quatre
thirty_five.number          numeral      trente-cinq
thirty_six.number           numeral      trente-six
thirty_seven.number         numeral      trente-sept
thirty_eight.number         numeral      trente-huit
thirty_nine.number          numeral      trente-neuf
forty.number                numeral      quarante
forty_one.number            numeral      quarante et un
forty_two.number            numeral      quarante-deux
forty_three.number          numeral      quarante-trois
forty_four.number           numeral      quarante-quatre
forty_five.number           numeral      quarante-cinq
forty_six.number            numeral      quarante-six
forty_seven.number          numeral      quarante-sept
forty_eight.number          numeral      quarante-huit
forty_nine.number           numeral      quarante-neuf
fifty.number                numeral      cinquante
fifty_one.number            numeral      cinquante et un
fifty_two.number            numeral      cinquante-deux
fifty_three.number          numeral      cinquante-trois
fifty_four.number           numeral      cinquante-quatre
fifty_five.number           numeral      cinquante-cinq
fifty_six.number            numeral      cinquante-six
fifty_seven.number          numeral      cinquante-sept
fifty_eight.number          numeral      cinquante-huit
fifty_nine.number           numeral      cinquante-neuf
sixty.number                numeral      soixante
sixty_one.number            numeral      soixante et un
sixty_two.number            numeral      soixante-deux
sixty_three.number          numeral      soixante-trois
sixty_four.number           numeral      soixante-quatre
sixty_five.number           numeral      soixante-cinq
sixty_six.number            numeral      soixante-six
sixty_seven.number          numeral      soixante-sept
sixty_eight.number          numeral      soixante-huit
sixty_nine.number           numeral      soixante-neuf
seventy.number              numeral      soixante-dix
seventy_one.number          numeral      soixante et onze
seventy_two.number          numeral      soixante-douze
seventy_three.number        numeral      soixante-treize
seventy_four.number         numeral      soixante-quatorze
seventy_five.number         numeral      soixante-quinze
seventy_six.number          numeral      soixante-seize
seventy_seven.number        numeral      soixante-dix-sept
seventy_eight.number        numeral      soixante-dix-huit
seventy_nine.number         numeral      soixante-dix-neuf
eighty.number               numeral      quatre-vingts
eighty_one.number           numeral      quatre-vingt-un
eighty_two.number           numeral      quatre-vingt-deux
eighty_three.number         numeral      quatre-vingt-trois
eighty_four.number          numeral      quatre-vingt-quatre
eighty_five.number          numeral      quatre-vingt-cinq
eighty_six.number           numeral      quatre-vingt-six
eighty_seven.number         numeral      quatre-vingt-sept
eighty_eight.number         numeral      quatre-vingt-huit
eighty_nine.number          numeral      quatre-vingt-neuf
ninety.number               numeral      quatre-vingt-dix
ninety_one.number           numeral      quatre-vingt-onze
ninety_two.number           numeral      quatre-vingt-douze
ninety_three.number         numeral      quatre-vingt-treize
ninety_four.number          numeral      quatre-vingt-quatorze
ninety_five.number          numeral      quatre-vingt-quinze
ninety_six.number           numeral      quatre-vingt-seize
ninety_seven.number         numeral      quatre-vingt-dix-sept
ninety_eight.number         numeral      quatre-vingt-dix-huit
ninety_nine.number          numeral      quatre-vingt-dix-neuf
hundred.number              numeral      cent[multiplier] ; cents[multiplier] cost=0/1
thousand.number             numeral      mille[multiplier]
million.number              numeral      millions[noun_multiplier] ; million[noun_multiplier] ; un million[noun_multiplier] cost=1/0
billion.number              numeral      milliards[noun_multiplier] ; milliard[noun_multiplier] ; un milliard[noun_multiplier] cost=1/0
hundreds.amount             pronominal   centaines[agr=fp p3 count]
thousands.amount            pronominal   milliers[agr=mp p3 count]
millions.amount             pronominal   millions[agr=mp p3 count]
billions.amount             pronominal   milliards[agr=mp p3 count]
dozens.amount               pronominal   dizaines[agr=fp p3 count]
tens_of_thousands.amount    pronominal   dizaines de milliers[agr=fp p3 count]
hundreds_of_thousands.amount pronominal   centaines de milliers[agr=fp p3 count]
first.ordinal               adjective    premier:before[ordinal]
second.ordinal              adjective    deuxième:before ; second:before
third.ordinal               adjective    troisième:before
fourth.ordinal              adjective    quatrième:before
fifth.ordinal               adjective    cinquième:before
sixth.ordinal               adjective    sixième:before
seventh.ordinal             adjective    septième:before
eighth.ordinal              adjective    huitième:before
ninth.ordinal               adjective    neuvième:before
tenth.ordinal               adjective    dixième:before
eleventh.ordinal            adjective    onzième:before
twelfth.ordinal             adjective    douzième:before
thirteenth.ordinal          adjective    treizième:before
fourteenth.ordinal          adjective    quatorzième:before
fifteenth.ordinal           adjective    quinzième:before
sixteenth.ordinal           adjective    seizième:before
seventeenth.ordinal         adjective    dix-septième:before
eighteenth.ordinal          adjective    dix-huitième:before
nineteenth.ordinal          adjective    dix-neuvième:before
twentieth.ordinal           adjective    vingtième:before
thirtieth.ordinal           adjective    trentième:before
fiftieth.ordinal            adjective    cinquantième:before
hundredth.ordinal           adjective    centième:before
century.number_1            noun         Ier siècle*:masc:time
century.number_2            noun         IIe siècle*:masc:time
century.number_3            noun         IIIe siècle*:masc:time
century.number_4            noun         IVe siècle*:masc:time
roman_4.ordinal             invariable_adjective IVe[precedes] ; IVème[precedes] cost=0/3
century.number_5            noun         Ve siècle*:masc:time
roman_5.ordinal             invariable_adjective Ve[precedes] ; Vème[precedes] cost=0/3
century.number_6            noun         VIe siècle*:masc:time
roman_6.ordinal             invariable_adjective VIe[precedes] ; VIème[precedes] cost=0/3
century.number_7            noun         VIIe siècle*:masc:time
roman_7.ordinal             invariable_adjective VIIe[precedes] ; VIIème[precedes] cost=0/3
century.number_8            noun         VIIIe siècle*:masc:time
roman_8.ordinal             invariable_adjective VIIIe[precedes] ; VIIIème[precedes] cost=0/3
century.number_9            noun         IXe siècle*:masc:time
roman_9.ordinal             invariable_adjective IXe[precedes] ; IXème[precedes] cost=0/3
century.number_10           noun         Xe siècle*:masc:time
roman_10.ordinal            invariable_adjective Xe[precedes] ; Xème[precedes] cost=0/3
century.number_11           noun         XIe siècle*:masc:time
roman_11.ordinal            invariable_adjective XIe[precedes] ; XIème[precedes] cost=0/3
century.number_12           noun         XIIe siècle*:masc:time
roman_12.ordinal            invariable_adjective XIIe[precedes] ; XIIème[precedes] cost=0/3
century.number_13           noun         XIIIe siècle*:masc:time
roman_13.ordinal            invariable_adjective XIIIe[precedes] ; XIIIème[precedes] cost=0/3
century.number_14           noun         XIVe siècle*:masc:time
roman_14.ordinal            invariable_adjective XIVe[precedes] ; XIVème[precedes] cost=0/3
century.number_15           noun         XVe siècle*:masc:time
roman_15.ordinal            invariable_adjective XVe[precedes] ; XVème[precedes] cost=0/3
century.number_16           noun         XVIe siècle*:masc:time
roman_16.ordinal            invariable_adjective XVIe[precedes] ; XVIème[precedes] cost=0/3
century.number_17           noun         XVIIe siècle*:masc:time
roman_17.ordinal            invariable_adjective XVIIe[precedes] ; XVIIème[precedes] cost=0/3
century.number_18           noun         XVIIIe siècle*:masc:time
roman_18.ordinal            invariable_adjective XVIIIe[precedes] ; XVIIIème[precedes] cost=0/3
century.number_19           noun         XIXe siècle*:masc:time
roman_19.ordinal            invariable_adjective XIXe[precedes] ; XIXème[precedes] cost=0/3
century.number_20           noun         XXe siècle*:masc:time
roman_20.ordinal            invariable_adjective XXe[precedes] ; XXème[precedes] cost=0/3
century.number_21           noun         XXIe siècle*:masc:time
roman_21.ordinal            invariable_adjective XXIe[precedes] ; XXIème[precedes] cost=0/3
about_ten.number            numeral      une dizaine[noun_multiplier]
about_fifteen.number        numeral      une quinzaine[noun_multiplier]
about_twenty.number         numeral      une vingtaine[noun_multiplier]
about_thirty.number         numeral      une trentaine[noun_multiplier]
about_forty.number          numeral      une quarantaine[noun_multiplier]
about_fifty.number          numeral      une cinquantaine[noun_multiplier]
about_sixty.number          numeral      une soixantaine[noun_multiplier]
about_hundred.number        numeral      une centaine[noun_multiplier]
about_thousand.number       numeral      un millier[noun_multiplier]
a_dozen.number              numeral      une douzaine[noun_multiplier]
twenties.age                adjective    âgé* d'une vingtaine d'années[heavy] ; d'une vingtaine d'années:invariable[heavy] cost=0/1
thirties.age                adjective    âgé* d'une trentaine d'années[heavy] ; d'une trentaine d'années:invariable[heavy] cost=0/1
forties.age                 adjective    âgé* d'une quarantaine d'années[heavy] ; d'une quarantaine d'années:invariable[heavy] cost=0/1
fifties.age                 adjective    âgé* d'une cinquantaine d'années[heavy] ; d'une cinquantaine d'années:invariable[heavy] cost=0/1
sixties.age                 adjective    âgé* d'une soixantaine d'années[heavy] ; d'une soixantaine d'années:invariable[heavy] cost=0/1
two_thirds.fraction         pronominal   les deux tiers[agr=mp p3] ; deux tiers[agr=mp p3]
three_quarters.fraction     pronominal   les trois quarts[agr=mp p3] ; trois quarts[agr=mp p3]
and_a_half.fraction         adverb       et demi[trailing] tags=CCONJ|ADJ|NOUN ; et demie[trailing] tags=CCONJ|ADJ|NOUN
century.numbers_9_10        plural_noun  IXe et Xe siècle*:masc:time
century.numbers_10_11       plural_noun  Xe et XIe siècle*:masc:time
century.numbers_11_12       plural_noun  XIe et XIIe siècle*:masc:time
century.numbers_12_13       plural_noun  XIIe et XIIIe siècle*:masc:time
century.numbers_13_14       plural_noun  XIIIe et XIVe siècle*:masc:time
century.numbers_14_15       plural_noun  XIVe et XVe siècle*:masc:time
century.numbers_15_16       plural_noun  XVe et XVIe siècle*:masc:time
century.numbers_16_17       plural_noun  XVIe et XVIIe siècle*:masc:time
century.numbers_17_18       plural_noun  XVIIe et XVIIIe siècle*:masc:time
century.numbers_18_19       plural_noun  XVIIIe et XIXe siècle*:masc:time
century.numbers_19_20       plural_noun  XIXe et XXe siècle*:masc:time
century.numbers_20_21       plural_noun  XXe et XXIe siècle*:masc:time
tens_of_millions.amount     pronominal   dizaines de millions[agr=fp p3 count]
hundreds_of_millions.amount pronominal   centaines de millions[agr=fp p3 count]
olds.people                 noun         personne:fem cost=12/0
half.members                pronominal   la moitié[agr=fs s3] cost=never/0
a_third.members             pronominal   un tiers[agr=ms s3] cost=never/0
a_quarter.members           pronominal   un quart[agr=ms s3] cost=never/0
a_fifth.fraction            pronominal   un cinquième[agr=ms s3] cost=1.5/0
two_fifths.fraction         pronominal   les deux cinquièmes[agr=mp p3]
three_fifths.fraction       pronominal   les trois cinquièmes[agr=mp p3]
four_fifths.fraction        pronominal   les quatre cinquièmes[agr=mp p3]
a_sixth.fraction            pronominal   un sixième[agr=ms s3] cost=1.5/0
a_tenth.fraction            pronominal   un dixième[agr=ms s3] cost=1.5/0
nine_tenths.fraction        pronominal   les neuf dixièmes[agr=mp p3]
