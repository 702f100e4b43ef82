format: 1
chapter: 2.C.1
edition: 2016
title: {en: Iron and steel production, ru: Производство чугуна и стали}
tree: 2.C.1
categories: [2C1]

# For the IIR, in our own words.
descriptions:
  2C1:
    en: >-
      This category covers process emissions from making iron and steel: sintering and pelletising ore, smelting pig
      iron, making steel in converters, arc furnaces or open hearth furnaces, and rolling it. They are mainly
      particles, heavy metals and persistent organic pollutants. Combustion belongs to 1A2a, and fugitive emissions
      from coke ovens to 1B1b.
    ru: >-
      Категория охватывает технологические выбросы чёрной металлургии: агломерацию и окомкование руды, выплавку
      чугуна, выплавку стали в конвертерах, электродуговых и мартеновских печах, а также прокатку. В основном это
      твёрдые частицы, тяжёлые металлы и стойкие органические загрязнители. Сжигание топлива относится к категории
      1A2a, неорганизованные выбросы коксовых печей — к категории 1B1b.

errata:
  - field: equation
    printed: η × EF
    corrected: (1 − η) × EF
    evidence:
      en: Equation 4 would leave more the better the abatement. Chapters 1.A.2, 1.B.1.a and 2.C.5.a have 1 − η.
      ru: По уравнению 4 выброс рос бы с эффективностью очистки. В главах 1.A.2, 1.B.1.a и 2.C.5.a стоит 1 − η.

processes:
  steel:
    name: {en: Steel, ru: Сталь}
    annex_labels: [steel, steel produced, steel production, crude steel, crude steel produced, crude steel production,
      сталь, производство стали, выплавка стали, произведено стали, произведённой стали, liquid steel produced]
    aliases: [steel production, steelmaking, crude steel, liquid steel, производство стали, выплавка стали,
      сталеплавильное производство, сырая сталь]
    tier1: 3-1
    default_technology: bof
    sends: &combustion [{nfr: 1A2a, pollutants: [NOx, SOx, CO], section: 3.2.1}]
    technologies:
      ohf:
        name: {en: Open hearth furnace, ru: Мартеновская печь}
        aliases: [open hearth, open hearth steel, Siemens-Martin, мартен, мартеновская, мартеновская сталь,
          мартеновские печи]
        snap: ["040205"]
        table: 3-13
        abatement:
          esp:
            name: {en: Electrostatic precipitator, ru: Электрофильтр}
            aliases: [dry ESP, ЭФ, сухой электрофильтр]
            efficiency: 3-26
      bof:
        name: {en: Basic oxygen furnace, ru: Кислородный конвертер}
        aliases: [basic oxygen, basic oxygen steel, BOS, converter, oxygen converter, конвертер, конвертор,
          конвертерная, конвертерная печь, конвертерная сталь, кислородно-конвертерная сталь, BOF steel, oxygen steel]
        snap: ["040206"]
        table: 3-14
        baseline: conventional
        abatement:
          dry-esp:
            name: {en: Dry electrostatic precipitator, ru: Сухой электрофильтр}
            aliases: [ESP, electrostatic precipitator, электрофильтр, сухой ЭФ, ЭФ]
            table: 3-16
          wet-scrubber:
            name: {en: Wet scrubber, ru: Мокрый скруббер}
            aliases: [scrubber, wSV, wSV (средний), скруббер, влажный скруббер, мокрая очистка]
            table: 3-17
          conventional:
            name: {en: Conventional plant, ru: Обычная установка}
            aliases: [conventional installation, обычная, стандартная установка]
            efficiency: 3-27
          modern:
            name: {en: Modern plant, ru: Современная установка}
            aliases: [BAT, современная, НДТ]
            efficiency: 3-27
      eaf:
        name: {en: Electric arc furnace, ru: Электродуговая печь}
        aliases: [electric arc, arc furnace, electric furnace, electric steel, ДСП, электропечь, электросталь,
          электродуговая, дуговая печь, электрическая печь, ЭДП, EAF steel]
        snap: ["040207"]
        table: 3-15
        # It melts scrap, so a report of such a plant covers no sinter, pellets or pig iron.
        stand_alone: true
        abatement:
          dry-esp:
            name: {en: Dry electrostatic precipitator, ru: Сухой электрофильтр}
            aliases: [ESP, electrostatic precipitator, электрофильтр, сухой ЭФ, ЭФ]
            table: 3-18
          fabric-filter-optimised:
            name: {en: Optimised fabric filter, ru: Оптимизированный тканевый фильтр}
            aliases: [fabric filter optimized, optimized fabric filter, тканевый фильтр (оптимизирован),
              оптимизированный рукавный фильтр]
            table: 3-19
          fabric-filter-retrofitted:
            name: {en: Retrofitted fabric filter, ru: Модернизированный тканевый фильтр}
            aliases: [тканевый фильтр (модернизированный), модернизированный рукавный фильтр]
            table: 3-20
  # SNAP 040209 covers both sinter and pellets, and 040208 both kinds of rolling, so they name no process.
  sinter:
    name: {en: Sinter, ru: Агломерат}
    annex_labels: [sinter, sinter produced, sinter production, агломерат, производство агломерата]
    aliases: [sintering, sinter plant, sinter production, агломерация, аглофабрика, агломерационная фабрика,
      производство агломерата, железорудный агломерат]
    in_tier1: true
    sends: *combustion
    table: 3-2
    abatement:
      wet-fgd:
        name: {en: Wet flue-gas desulphurisation, ru: Мокрая сероочистка газов}
        aliases: [WFGD, wet flue gas desulfurization, МДДГ, мокрая десульфуризация, МДДГ (высокого уровня)]
        table: 3-4
      carbon-injection:
        name: {en: Carbon injection and fabric filter, ru: Вдувание угля и тканевый фильтр}
        aliases: [activated carbon injection, вдувание активированного угля, углеродоинжекционный метод,
          регулируются углеродоинжекционным методом и тканевым фильтром]
        table: 3-5
      sic:
        name: {en: "Simultaneous control of SO2, NOx and Hg", ru: "Совместная очистка от SO2, NOx и Hg"}
        aliases: [simultaneous control, совместная очистка,
          "регулируются процессом одновременного управления SO2, NOx и Hg (SIC)"]
        table: 3-6
      dry-esp:
        name: {en: Dry electrostatic precipitator, ru: Сухой электрофильтр}
        aliases: [ESP, electrostatic precipitator, электрофильтр, сухой ЭФ, ЭФ]
        table: 3-7
      fugitive-moderate:
        name: {en: Moderate control of fugitive sources, ru: Умеренный контроль неорганизованных источников}
        aliases: [moderate control, умеренный контроль]
        efficiency: 3-23
      fugitive-effective:
        name: {en: Effective control of fugitive sources, ru: Эффективный контроль неорганизованных источников}
        aliases: [effective control, эффективный контроль]
        efficiency: 3-23
      moving-esp:
        name: {en: Moving-electrode precipitator, ru: Электрофильтр с подвижным электродом}
        aliases: [MEEP, ЭФПЭ, подвижный ЭФ]
        efficiency: 3-23
      adsorbent-injection:
        name: {en: Adsorbent injection and fabric filter, ru: Ввод адсорбентов и тканевый фильтр}
        aliases: [injection of adsorbents, ввод адсорбентов]
        efficiency: 3-23
      airfine:
        name: {en: High-performance washer, ru: Высокопроизводительный промыватель}
        aliases: [fine scrubber, скруббер тонкой очистки]
        efficiency: 3-23
  pellets:
    name: {en: Pellets, ru: Окатыши}
    annex_labels: [pellets, pellets produced, pellet production, окатыши, производство окатышей]
    aliases: [pellet, pelletising, pelletizing, pellet plant, pellet production, фабрика окатышей,
      производство окатышей, железорудные окатыши]
    in_tier1: true
    sends: *combustion
    table: 3-3
  pig-iron:
    name: {en: Pig iron, ru: Чугун}
    annex_labels: [pig iron, pig iron produced, pig iron production, производство чугуна, выплавка чугуна,
      hot metal produced]
    aliases: [hot metal, blast furnace, pig iron production, доменная печь, доменный чугун, первичный чугун,
      производство чугуна, выплавка чугуна, загрузка доменной печи, доменное производство, передельный чугун]
    snap: ["040202", "040203"]
    in_tier1: true
    sends: *combustion
    table: 3-8
    baseline: conventional
    abatement:
      heat-recovery:
        name: {en: Heat recovery, ru: Рекуперация тепла}
        aliases: [утилизация тепла]
        table: 3-9
      dry-esp:
        name: {en: Dry electrostatic precipitator, ru: Сухой электрофильтр}
        aliases: [ESP, electrostatic precipitator, электрофильтр, сухой ЭФ, ЭФ]
        table: 3-10
      fabric-filter:
        name: {en: Fabric filter, ru: Тканевый фильтр}
        aliases: [bag filter, baghouse, FF, рукавный фильтр, тканевый фильтр средней пропускной способности]
        table: 3-11
      wet-scrubber:
        name: {en: Wet scrubber, ru: Мокрый скруббер}
        aliases: [scrubber, wSV, wSV (средний), скруббер, влажный скруббер, мокрая очистка]
        table: 3-12
      conventional:
        name: {en: Conventional plant, ru: Обычная установка}
        aliases: [conventional installation, обычная, стандартная установка]
        efficiency: 3-24
      modern:
        name: {en: Modern plant, ru: Современная установка}
        aliases: [BAT, современная, НДТ]
        efficiency: 3-24
      venturi-or-esp:
        name: {en: Venturi scrubber or electrostatic precipitator, ru: Скруббер Вентури или электрофильтр}
        aliases: [venturi, venturi scrubber, скруббер Вентури, скрубберы Вентури или ЭФ]
        efficiency: 3-25
      dust-suppression:
        name: {en: Dust suppression, ru: Пылеподавление}
        aliases: [pressure equalisation, подавление пыли, выравнивание давления]
        efficiency: 3-25
  cold-rolling:
    name: {en: Cold rolling, ru: Холодная прокатка}
    annex_labels: [cold rolled steel, cold rolled steel produced, холоднокатаный прокат]
    aliases: [cold rolling mills, cold rolled steel, холодный прокат, станы холодной прокатки,
      холоднокатаный прокат]
    sends: *combustion
    table: 3-21
  hot-rolling:
    name: {en: Hot rolling, ru: Горячая прокатка}
    annex_labels: [hot rolled steel, hot rolled steel produced, горячекатаный прокат]
    aliases: [hot rolling mills, hot rolled steel, горячий прокат, станы горячей прокатки, горячекатаный прокат]
    sends: *combustion
    table: 3-22

checks:
  # The ratios behind Tier 1. The chapter gives the second for sinter; that pellets count alike is ours.
  feeds:
    - {process: steel, technology: bof, needs: [pig-iron], ratio: 0.94, section: 3.2.2}
    - {process: pig-iron, needs: [sinter, pellets], ratio: 1.16, section: 3.2.2}
  overlaps: [{nfr: 1A2a, section: 4.2}]
