# Peoples, their adjectives and their languages.
albanian.language           noun         Albanian:mass
andorran.nation             adjective    Andorran
andorran.person             noun         Andorran
angolan.nation              adjective    Angolan
angolan.person              noun         Angolan
antiguan.nation             adjective    Antiguan
antiguan.person             noun         Antiguan
armenian.language           noun         Armenian:mass
australian.nation           adjective    Australian
australian.person           noun         Australian
azerbaijani.nation          adjective    Azerbaijani
azerbaijani.person          noun         Azerbaijani
azerbaijani.language        noun         Azerbaijani:mass
bahamian.nation             adjective    Bahamian
bahamian.person             noun         Bahamian
bahraini.nation             adjective    Bahraini
bahraini.person             noun         Bahraini
bangladeshi.nation          adjective    Bangladeshi
bangladeshi.person          noun         Bangladeshi
barbadian.nation            adjective    Barbadian
barbadian.person            noun         Barbadian
belarusian.language         noun         Belarusian:mass
belizean.nation             adjective    Belizean
belizean.person             noun         Belizean
beninese.nation             adjective    Beninese
beninese.person             noun         Beninese:plural=Beninese
bhutanese.nation            adjective    Bhutanese
bhutanese.person            noun         Bhutanese:plural=Bhutanese
bolivian.nation             adjective    Bolivian
bolivian.person             noun         Bolivian
bosnian.nation              adjective    Bosnian
bosnian.person              noun         Bosnian
bosnian.language            noun         Bosnian:mass
botswanan.nation            adjective    Botswanan
botswanan.person            noun         Botswanan
bruneian.nation             adjective    Bruneian
bruneian.person             noun         Bruneian
bulgarian.language          noun         Bulgarian:mass
burkinabe.nation            adjective    Burkinabe
burkinabe.person            noun         Burkinabe
burundian.nation            adjective    Burundian
burundian.person            noun         Burundian
cambodian.nation            adjective    Cambodian
cambodian.person            noun         Cambodian
cameroonian.nation          adjective    Cameroonian
cameroonian.person          noun         Cameroonian
cape_verdean.nation         adjective    Cape Verdean
cape_verdean.person         noun         Cape Verdean
central_african.nation      adjective    Central African
central_african.person      noun         Central African
chadian.nation              adjective    Chadian
chadian.person              noun         Chadian
chilean.nation              adjective    Chilean
chilean.person              noun         Chilean
comorian.nation             adjective    Comorian
comorian.person             noun         Comorian
costa_rican.nation          adjective    Costa Rican
costa_rican.person          noun         Costa Rican
croatian.nation             adjective    Croatian ; Croat
croatian.person             noun         Croatian ; Croat
croatian.language           noun         Croatian:mass
czechoslovak.nation         adjective    Czechoslovak
czechoslovak.person         noun         Czechoslovak
dane.person                 noun         Dane
djiboutian.nation           adjective    Djiboutian
djiboutian.person           noun         Djiboutian
dominican.nation            adjective    Dominican
dominican.person            noun         Dominican
timorese.nation             adjective    Timorese
timorese.person             noun         Timorese:plural=Timorese
ecuadorian.nation           adjective    Ecuadorian
ecuadorian.person           noun         Ecuadorian
salvadoran.nation           adjective    Salvadoran
salvadoran.person           noun         Salvadoran
englishman.person           noun         Englishman:plural=Englishmen
equatorial_guinean.nation   adjective    Equatorial Guinean
equatorial_guinean.person   noun         Equatorial Guinean
eritrean.nation             adjective    Eritrean
eritrean.person             noun         Eritrean
estonian.nation             adjective    Estonian
estonian.person             noun         Estonian
estonian.language           noun         Estonian:mass
swazi.nation                adjective    Swazi
swazi.person                noun         Swazi
ethiopian.nation            adjective    Ethiopian
ethiopian.person            noun         Ethiopian
fijian.nation               adjective    Fijian
fijian.person               noun         Fijian
fijian.language             noun         Fijian:mass
finn.person                 noun         Finn
frenchman.person            noun         Frenchman:plural=Frenchmen
gabonese.nation             adjective    Gabonese
gabonese.person             noun         Gabonese:plural=Gabonese
gambian.nation              adjective    Gambian
gambian.person              noun         Gambian
georgian.language           noun         Georgian:mass
east_german.nation          adjective    East German
east_german.person          noun         East German
west_german.nation          adjective    West German
west_german.person          noun         West German
ghanaian.nation             adjective    Ghanaian
ghanaian.person             noun         Ghanaian
grenadian.nation            adjective    Grenadian
grenadian.person            noun         Grenadian
guatemalan.nation           adjective    Guatemalan
guatemalan.person           noun         Guatemalan
guinean.nation              adjective    Guinean
guinean.person              noun         Guinean
bissau_guinean.nation       adjective    Bissau-Guinean
bissau_guinean.person       noun         Bissau-Guinean
guyanese.nation             adjective    Guyanese
guyanese.person             noun         Guyanese:plural=Guyanese
haitian.nation              adjective    Haitian
haitian.person              noun         Haitian
honduran.nation             adjective    Honduran
honduran.person             noun         Honduran
icelandic.nation            adjective    Icelandic
icelander.person            noun         Icelander
icelandic.language          noun         Icelandic:mass
indonesian.person           noun         Indonesian
indonesian.language         noun         Indonesian:mass
irishman.person             noun         Irishman:plural=Irishmen
northern_irish.nation       adjective    Northern Irish
ivorian.nation              adjective    Ivorian
ivorian.person              noun         Ivorian
jamaican.nation             adjective    Jamaican
jamaican.person             noun         Jamaican
jordanian.nation            adjective    Jordanian
jordanian.person            noun         Jordanian
kazakh.nation               adjective    Kazakh
kazakh.person               noun         Kazakh
kazakh.language             noun         Kazakh:mass
kenyan.nation               adjective    Kenyan
kenyan.person               noun         Kenyan
north_korean.person         noun         North Korean
south_korean.person         noun         South Korean
kosovar.nation              adjective    Kosovar
kosovar.person              noun         Kosovar
kuwaiti.nation              adjective    Kuwaiti
kuwaiti.person              noun         Kuwaiti
kyrgyz.nation               adjective    Kyrgyz
kyrgyz.person               noun         Kyrgyz:plural=Kyrgyz
kyrgyz.language             noun         Kyrgyz:mass
laotian.nation              adjective    Laotian
laotian.person              noun         Laotian
laotian.language            noun         Laotian:mass
latvian.nation              adjective    Latvian
latvian.person              noun         Latvian
latvian.language            noun         Latvian:mass
liberian.nation             adjective    Liberian
liberian.person             noun         Liberian
libyan.nation               adjective    Libyan
libyan.person               noun         Libyan
liechtenstein.nation        adjective    Liechtenstein:attributive
liechtensteiner.person      noun         Liechtensteiner
luxembourgish.nation        adjective    Luxembourgish
luxembourger.person         noun         Luxembourger
luxembourgish.language      noun         Luxembourgish:mass
macedonian.nation           adjective    Macedonian
macedonian.person           noun         Macedonian
macedonian.language         noun         Macedonian:mass
malagasy.nation             adjective    Malagasy
malagasy.person             noun         Malagasy
malagasy.language           noun         Malagasy:mass
malawian.nation             adjective    Malawian
malawian.person             noun         Malawian
malaysian.nation            adjective    Malaysian
malaysian.person            noun         Malaysian
maldivian.nation            adjective    Maldivian
maldivian.person            noun         Maldivian
malian.nation               adjective    Malian
malian.person               noun         Malian
marshallese.nation          adjective    Marshallese
marshallese.person          noun         Marshallese:plural=Marshallese
mauritanian.nation          adjective    Mauritanian
mauritanian.person          noun         Mauritanian
mauritian.nation            adjective    Mauritian
mauritian.person            noun         Mauritian
micronesian.nation          adjective    Micronesian
micronesian.person          noun         Micronesian
moldovan.nation             adjective    Moldovan
moldovan.person             noun         Moldovan
monegasque.nation           adjective    Monegasque
monegasque.person           noun         Monegasque
mongolian.nation            adjective    Mongolian ; Mongol
mongolian.person            noun         Mongolian ; Mongol
mongolian.language          noun         Mongolian:mass
montenegrin.nation          adjective    Montenegrin
montenegrin.person          noun         Montenegrin
mozambican.nation           adjective    Mozambican
mozambican.person           noun         Mozambican
namibian.nation             adjective    Namibian
namibian.person             noun         Namibian
nauruan.nation              adjective    Nauruan
nauruan.person              noun         Nauruan
nepalese.nation             adjective    Nepalese ; Nepali
nepalese.person             noun         Nepalese:plural=Nepalese ; Nepali
nepalese.language           noun         Nepalese:mass
dutchman.person             noun         Dutchman:plural=Dutchmen
new_zealand.nation          adjective    New Zealand:attributive
new_zealander.person        noun         New Zealander
nicaraguan.nation           adjective    Nicaraguan
nicaraguan.person           noun         Nicaraguan
nigerien.nation             adjective    Nigerien:participial
nigerien.person             noun         Nigerien
nigerian.person             noun         Nigerian
norwegian.language          noun         Norwegian:mass
omani.nation                adjective    Omani
omani.person                noun         Omani
palauan.nation              adjective    Palauan
palauan.person              noun         Palauan
panamanian.nation           adjective    Panamanian
panamanian.person           noun         Panamanian
papuan.nation               adjective    Papuan
papuan.person               noun         Papuan
paraguayan.nation           adjective    Paraguayan
paraguayan.person           noun         Paraguayan
peruvian.nation             adjective    Peruvian
peruvian.person             noun         Peruvian
filipino.nation             adjective    Filipino ; Philippine
filipino.person             noun         Filipino
portuguese.person           noun         Portuguese:plural=Portuguese
qatari.nation               adjective    Qatari
qatari.person               noun         Qatari
rwandan.nation              adjective    Rwandan
rwandan.person              noun         Rwandan
saint_lucian.nation         adjective    Saint Lucian
saint_lucian.person         noun         Saint Lucian
samoan.nation               adjective    Samoan
samoan.person               noun         Samoan
samoan.language             noun         Samoan:mass
sammarinese.nation          adjective    Sammarinese
sammarinese.person          noun         Sammarinese:plural=Sammarinese
saudi.person                noun         Saudi ; Saudi Arabian
scot.person                 noun         Scot ; Scotsman:plural=Scotsmen
senegalese.nation           adjective    Senegalese
senegalese.person           noun         Senegalese:plural=Senegalese
serbian.language            noun         Serbian:mass
seychellois.nation          adjective    Seychellois
seychellois.person          noun         Seychellois:plural=Seychellois
sierra_leonean.nation       adjective    Sierra Leonean
sierra_leonean.person       noun         Sierra Leonean
singaporean.nation          adjective    Singaporean
singaporean.person          noun         Singaporean
slovak.language             noun         Slovak:mass
slovenian.person            noun         Slovenian ; Slovene
somali.nation               adjective    Somali ; Somalian
somali.person               noun         Somali ; Somalian
south_african.person        noun         South African
south_sudanese.nation       adjective    South Sudanese
south_sudanese.person       noun         South Sudanese:plural="South Sudanese"
soviet.person               noun         Soviet
spaniard.person             noun         Spaniard
sri_lankan.nation           adjective    Sri Lankan
sri_lankan.person           noun         Sri Lankan
surinamese.nation           adjective    Surinamese
surinamese.person           noun         Surinamese:plural=Surinamese
taiwanese.nation            adjective    Taiwanese
taiwanese.person            noun         Taiwanese:plural=Taiwanese
tajik.nation                adjective    Tajik
tajik.person                noun         Tajik
tajik.language              noun         Tajik:mass
tanzanian.nation            adjective    Tanzanian
tanzanian.person            noun         Tanzanian
thai.nation                 adjective    Thai
thai.person                 noun         Thai
togolese.nation             adjective    Togolese
togolese.person             noun         Togolese:plural=Togolese
tongan.nation               adjective    Tongan
tongan.person               noun         Tongan
trinidadian.nation          adjective    Trinidadian
trinidadian.person          noun         Trinidadian
turkmen.nation              adjective    Turkmen:participial
turkmen.person              noun         Turkmen
turkmen.language            noun         Turkmen:mass
tuvaluan.nation             adjective    Tuvaluan
tuvaluan.person             noun         Tuvaluan
ugandan.nation              adjective    Ugandan
ugandan.person              noun         Ugandan
ukrainian.language          noun         Ukrainian:mass
emirati.nation              adjective    Emirati
emirati.person              noun         Emirati
briton.person               noun         Briton ; Brit
uruguayan.nation            adjective    Uruguayan
uruguayan.person            noun         Uruguayan
uzbek.nation                adjective    Uzbek
uzbek.person                noun         Uzbek
uzbek.language              noun         Uzbek:mass
venezuelan.nation           adjective    Venezuelan
venezuelan.person           noun         Venezuelan
vietnamese.nation           adjective    Vietnamese
vietnamese.person           noun         Vietnamese:plural=Vietnamese
vietnamese.language         noun         Vietnamese:mass
welshman.person             noun         Welshman:plural=Welshmen
yemeni.nation               adjective    Yemeni
yemeni.person               noun         Yemeni
yugoslav.person             noun         Yugoslav
zambian.nation              adjective    Zambian
zambian.person              noun         Zambian
zimbabwean.nation           adjective    Zimbabwean
zimbabwean.person           noun         Zimbabwean
persian.nation              adjective    Persian
persian.person              noun         Persian
prussian.nation             adjective    Prussian
prussian.person             noun         Prussian
gallic.nation               adjective    Gallic
gaul.person                 noun         Gaul
ottoman.person              noun         Ottoman
byzantine.nation            adjective    Byzantine
byzantine.person            noun         Byzantine
austro_hungarian.nation     adjective    Austro-Hungarian
austro_hungarian.person     noun         Austro-Hungarian
north_american.person       noun         North American
south_american.person       noun         South American
central_american.nation     adjective    Central American
central_american.person     noun         Central American
latin_american.nation       adjective    Latin American
latin_american.person       noun         Latin American
antarctic.nation            adjective    Antarctic
oceanian.nation             adjective    Oceanian
oceanian.person             noun         Oceanian
eurasian.nation             adjective    Eurasian
eurasian.person             noun         Eurasian
north_african.nation        adjective    North African
north_african.person        noun         North African
west_african.nation         adjective    West African
west_african.person         noun         West African
middle_eastern.nation       adjective    Middle Eastern
western.nation              adjective    Western
westerner.person            noun         Westerner
scandinavian.person         noun         Scandinavian
balt.person                 noun         Balt
caucasian.nation            adjective    Caucasian
caucasian.person            noun         Caucasian
west_indian.nation          adjective    West Indian
west_indian.person          noun         West Indian
polynesian.nation           adjective    Polynesian
polynesian.person           noun         Polynesian
guadeloupean.nation         adjective    Guadeloupean
guadeloupean.person         noun         Guadeloupean
martinican.nation           adjective    Martinican
martinican.person           noun         Martinican
tahitian.nation             adjective    Tahitian
tahitian.person             noun         Tahitian
tahitian.language           noun         Tahitian:mass
greenlandic.nation          adjective    Greenlandic
greenlander.person          noun         Greenlander
greenlandic.language        noun         Greenlandic:mass
puerto_rican.nation         adjective    Puerto Rican
puerto_rican.person         noun         Puerto Rican
tibetan.language            noun         Tibetan:mass
bengali.nation              adjective    Bengali
bengali.person              noun         Bengali
bengali.language            noun         Bengali:mass
siberian.nation             adjective    Siberian
siberian.person             noun         Siberian
chechen.language            noun         Chechen:mass
kurdish.language            noun         Kurdish:mass
mesopotamian.nation         adjective    Mesopotamian
mesopotamian.person         noun         Mesopotamian
breton.nation               adjective    Breton
breton.person               noun         Breton
breton.language             noun         Breton:mass
norman.nation               adjective    Norman
norman.person               noun         Norman
burgundian.nation           adjective    Burgundian
burgundian.person           noun         Burgundian
provencal.nation            adjective    Provençal
provencal.person            noun         Provençal
provencal.language          noun         Provençal:mass
alsatian.nation             adjective    Alsatian
alsatian.person             noun         Alsatian
alsatian.language           noun         Alsatian:mass
corsican.nation             adjective    Corsican
corsican.person             noun         Corsican
corsican.language           noun         Corsican:mass
flemish.nation              adjective    Flemish
fleming.person              noun         Fleming
flemish.language            noun         Flemish:mass
walloon.nation              adjective    Walloon
walloon.person              noun         Walloon
walloon.language            noun         Walloon:mass
bavarian.nation             adjective    Bavarian
bavarian.person             noun         Bavarian
saxon.nation                adjective    Saxon
saxon.person                noun         Saxon
catalan.nation              adjective    Catalan
catalan.person              noun         Catalan
catalan.language            noun         Catalan:mass
basque.nation               adjective    Basque
basque.person               noun         Basque
basque.language             noun         Basque:mass
andalusian.nation           adjective    Andalusian
andalusian.person           noun         Andalusian
galician.nation             adjective    Galician
galician.person             noun         Galician
galician.language           noun         Galician:mass
castilian.nation            adjective    Castilian
castilian.person            noun         Castilian
castilian.language          noun         Castilian:mass
tuscan.nation               adjective    Tuscan
tuscan.person               noun         Tuscan
sicilian.nation             adjective    Sicilian
sicilian.person             noun         Sicilian
sardinian.nation            adjective    Sardinian
sardinian.person            noun         Sardinian
sardinian.language          noun         Sardinian:mass
cretan.nation               adjective    Cretan
cretan.person               noun         Cretan
amazonian.nation            adjective    Amazonian
californian.nation          adjective    Californian
californian.person          noun         Californian
hawaiian.nation             adjective    Hawaiian
hawaiian.person             noun         Hawaiian
hawaiian.language           noun         Hawaiian:mass
texan.nation                adjective    Texan
texan.person                noun         Texan
albertan.nation             adjective    Albertan
albertan.person             noun         Albertan
manitoban.nation            adjective    Manitoban
manitoban.person            noun         Manitoban
ontarian.nation             adjective    Ontarian
ontarian.person             noun         Ontarian
quebec.nation               adjective    Quebec:attributive ; Québécois
quebecer.person             noun         Quebecer ; Quebecker
acadian.nation              adjective    Acadian
acadian.person              noun         Acadian
parisian.nation             adjective    Parisian
parisian.person             noun         Parisian
londoner.person             noun         Londoner
new_york.nation             adjective    New York:attributive
new_yorker.person           noun         New Yorker
venetian.nation             adjective    Venetian
venetian.person             noun         Venetian
athenian.nation             adjective    Athenian
athenian.person             noun         Athenian
viennese.nation             adjective    Viennese
viennese.person             noun         Viennese:plural=Viennese
iberian.nation              adjective    Iberian
germanic.nation             adjective    Germanic
latin.nation                adjective    Latin
latin.language              noun         Latin:mass
slavic.nation               adjective    Slavic ; Slav
slav.person                 noun         Slav
celtic.nation               adjective    Celtic
anglo_saxon.nation          adjective    Anglo-Saxon
anglo_saxon.person          noun         Anglo-Saxon
hispanic.nation             adjective    Hispanic
hispanic.person             noun         Hispanic
african_american.person     noun         African American ; African-American
native_american.nation      adjective    Native American
aboriginal.nation           adjective    Aboriginal
aborigine.person            noun         Aborigine
inuit.nation                adjective    Inuit
inuit.person                noun         Inuit
maori.nation                adjective    Maori
maori.person                noun         Maori
maori.language              noun         Maori:mass
berber.nation               adjective    Berber
berber.person               noun         Berber
berber.language             noun         Berber:mass
kabyle.nation               adjective    Kabyle
kabyle.person               noun         Kabyle
kabyle.language             noun         Kabyle:mass
tuareg.nation               adjective    Tuareg
tuareg.person               noun         Tuareg
bedouin.nation              adjective    Bedouin
bedouin.person              noun         Bedouin
zulu.nation                 adjective    Zulu
zulu.person                 noun         Zulu
zulu.language               noun         Zulu:mass
tamil.nation                adjective    Tamil
tamil.person                noun         Tamil
tamil.language              noun         Tamil:mass
uyghur.nation               adjective    Uyghur ; Uighur
uyghur.person               noun         Uyghur ; Uighur
uyghur.language             noun         Uyghur:mass
tatar.nation                adjective    Tatar
tatar.person                noun         Tatar
tatar.language              noun         Tatar:mass
khmer.nation                adjective    Khmer
khmer.person                noun         Khmer
khmer.language              noun         Khmer:mass
malay.nation                adjective    Malay
malay.person                noun         Malay
malay.language              noun         Malay:mass
aztec.nation                adjective    Aztec
aztec.person                noun         Aztec
mayan.nation                adjective    Mayan ; Maya
mayan.person                noun         Mayan ; Maya
inca.nation                 adjective    Inca
inca.person                 noun         Inca
viking.nation               adjective    Viking:participial
viking.person               noun         Viking
phoenician.nation           adjective    Phoenician
phoenician.person           noun         Phoenician
phoenician.language         noun         Phoenician:mass
babylonian.nation           adjective    Babylonian
babylonian.person           noun         Babylonian
sumerian.nation             adjective    Sumerian
sumerian.person             noun         Sumerian
sumerian.language           noun         Sumerian:mass
etruscan.nation             adjective    Etruscan
etruscan.person             noun         Etruscan
etruscan.language           noun         Etruscan:mass
creole.person               noun         Creole
gypsy.nation                adjective    Gypsy
gypsy.person_2              noun         Gypsy
jew.person                  noun         Jew
orthodox.religion           adjective    Orthodox
anglican.religion           adjective    Anglican
anglican.person             noun         Anglican
lutheran.religion           adjective    Lutheran
lutheran.person             noun         Lutheran
methodist.religion          adjective    Methodist
methodist.person            noun         Methodist
baptist.religion            adjective    Baptist
baptist.person              noun         Baptist
mormon.religion             adjective    Mormon
mormon.person               noun         Mormon
jesuit.religion             adjective    Jesuit
jesuit.person               noun         Jesuit
coptic.religion             adjective    Coptic
copt.person                 noun         Copt
sunni.religion              adjective    Sunni
sunni.person                noun         Sunni
shiite.religion             adjective    Shiite ; Shia
shiite.person               noun         Shiite ; Shia
hindu.religion              adjective    Hindu
hindu.person                noun         Hindu
sikh.religion               adjective    Sikh
sikh.person                 noun         Sikh
taoist.religion             adjective    Taoist
taoist.person               noun         Taoist
french_speaker.person       noun         French speaker
english_speaker.person      noun         English speaker
german_speaking.nation      adjective    German-speaking:participial
german_speaker.person       noun         German speaker
spanish_speaking.nation     adjective    Spanish-speaking:participial
spanish_speaker.person      noun         Spanish speaker
arabic.language             noun         Arabic:mass
hebrew.language             noun         Hebrew:mass
persian.language            noun         Persian:mass ; Farsi:mass
thai.language               noun         Thai:mass
hindi.language              noun         Hindi:mass
urdu.language               noun         Urdu:mass
punjabi.language            noun         Punjabi:mass
sanskrit.language           noun         Sanskrit:mass
cantonese.language          noun         Cantonese:mass
swahili.language            noun         Swahili:mass
esperanto.language          noun         Esperanto:mass
yiddish.language            noun         Yiddish:mass
afrikaans.language          noun         Afrikaans:mass
gaelic.language             noun         Gaelic:mass
occitan.language            noun         Occitan:mass
aramaic.language            noun         Aramaic:mass
amharic.language            noun         Amharic:mass
tagalog.language            noun         Tagalog:mass
pashto.language             noun         Pashto:mass
somali.language             noun         Somali:mass
wolof.language              noun         Wolof:mass
catholicism.religion        noun         Catholicism:mass
protestantism.religion      noun         Protestantism:mass
islam.religion              noun         Islam:mass
judaism.religion            noun         Judaism:mass
buddhism.religion           noun         Buddhism:mass
hinduism.religion           noun         Hinduism:mass
frenchwoman.person          noun         Frenchwoman:plural=Frenchwomen
englishwoman.person         noun         Englishwoman:plural=Englishwomen
irishwoman.person           noun         Irishwoman:plural=Irishwomen
celt.person                 noun         Celt
roma.person                 noun         Roma:plural=Roma
french.people_2             name         French:the:plural
english.people_2            name         English:the:plural
british.people_2            name         British:the:plural
irish.people                name         Irish:the:plural
dutch.people                name         Dutch:the:plural
welsh.people                name         Welsh:the:plural
spanish.people              name         Spanish:the:plural
franco_german.nation        adjective    Franco-German
israeli_palestinian.nation  adjective    Israeli-Palestinian
indo_european.nation        adjective    Indo-European
cyrillic.nation             adjective    Cyrillic
